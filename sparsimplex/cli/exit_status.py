"""What the command tells the shell. Of several files' statuses the greatest counts."""

ANSWERED = 0  # every file is optimal, infeasible or unbounded
UNANSWERED = 1  # a solve stopped early, or --check found a mismatch
FAILED = 2  # bad usage, or a file could not be read or written
INTERRUPTED = 130  # 128 + SIGINT
PIPE_CLOSED = 141  # 128 + SIGPIPE
