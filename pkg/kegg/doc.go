// Package kegg builds enzyme networks from KEGG's pathway maps. A node is an EC number,
// and two are joined when a product of one is a substrate of the other. Nodes without
// an edge are dropped, and the overview maps are left out.
package kegg
