"""What every interface says of a model that is not a linear program."""


def not_linear_message(cause: str, remedy: str = "") -> str:
    """Each interface raises it as the exception that its own library's users expect."""
    message = f"sparsimplex solves linear programs only, but {cause}"
    return f"{message}; {remedy}" if remedy else message
