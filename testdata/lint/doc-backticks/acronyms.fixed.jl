"Return the SVD of the IDs in `rowOrder`."
SVD(IDs, rowOrder) = IDs
