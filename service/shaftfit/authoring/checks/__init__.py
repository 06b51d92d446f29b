"""What `check` looks for beyond the faults that stop loading: one kind to a file."""
