"Return the SVD of the IDs in rowOrder."
#^ `rowOrder`
SVD(IDs, rowOrder) = IDs
