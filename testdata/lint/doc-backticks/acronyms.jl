"Return the SVD of the IDs in rowOrder."
#^:31-38 `rowOrder`
SVD(IDs, rowOrder) = IDs
