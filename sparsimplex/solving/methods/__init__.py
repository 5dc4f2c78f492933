"""The methods that a plan can name. Each is a `Method`, in a module of that name."""
