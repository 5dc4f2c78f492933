# Compiled so that Ctrl-C, which only interpreted code notices, cannot cut an edit in two.
