// Package role clusters a network's nodes by their signatures, so that those which are wired alike share a role,
// wherever in the network they lie. docs/methods/graphlets.md has the method.
package role
