"""The command line: arguments -> inputs -> work on each model -> a record -> a report."""
