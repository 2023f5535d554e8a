// Package netdist measures how far apart two networks are by their graphlets, without aligning them.
// docs/README.md says which distance suits which networks, and docs/methods/graphlets.md defines them.
package netdist
