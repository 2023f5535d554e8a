// Package catalog loads inputs by name: it finds, downloads and checks files, and hands them to the readers.
// It imports no analysis. Package data is its public face.
package catalog
