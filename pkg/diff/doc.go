// Package diff says what changed between two networks: the edges that were kept, lost and gained, and the nodes that
// were rewired beyond the noise. Networks pairs the nodes by name, Aligned pairs them by an alignment, and Metabolisms
// adds two organisms' pathways. docs/methods/diff.md has the method.
package diff
