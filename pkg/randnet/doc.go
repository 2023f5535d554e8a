// Package randnet draws random networks of the same size as a given one, in about
// linear time. Each keeps the given network's names, so that sequence scores still
// attach to them.
package randnet
