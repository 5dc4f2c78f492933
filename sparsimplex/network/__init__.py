"""The network simplex, for problems whose columns are the arcs of a graph on their rows."""
