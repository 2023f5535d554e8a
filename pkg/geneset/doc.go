// Package geneset answers for a list of genes, such as the hits of a screen: what each name means, its counterparts,
// the GO terms and complexes that the list is rich in, and how it is wired. Package compare's Set is the way in.
// docs/methods/lists.md has the methods.
package geneset
