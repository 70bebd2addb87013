"""Why a solver gives no result."""


class UnsettledError(ArithmeticError):
    """The contact did not converge. No result is given rather than a wrong one."""


class TippedError(ArithmeticError):
    """There is no equilibrium: the mats tip over, or the ground cannot carry them."""
