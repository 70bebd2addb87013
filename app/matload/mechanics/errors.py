"""Why a solver gives no result."""


class UnsettledError(ArithmeticError):
    """The contact did not converge. No result is given rather than a wrong one."""


class TippedError(ArithmeticError):
    """No forces that only push can hold the stack."""
