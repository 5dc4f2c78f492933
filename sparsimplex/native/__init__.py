"""What every kernel stands on: array types, their memory, and a few machine primitives.

A kernel is an annotated `.py` file whose C types stand in the `.pxd` beside it. Its arrays
(`Reals`, `Integers`, `Bytes`, `Words`) are bare pointers in the release build, bounds-checked
memoryviews in the checked build, and NumPy arrays when nothing is compiled. So a kernel only
indexes them: it never slices one or asks for its length.
"""
