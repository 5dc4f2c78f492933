"""L D Lᵀ of sparse quasi-definite matrices, in any order and with no pivot search (Vanderbei 1995).

It knows nothing of linear programs. An order gives a `tree`, the tree `panels`, and those the
`factor`.
"""
