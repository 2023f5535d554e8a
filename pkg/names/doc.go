// Package names joins the names in one file to those in another.
//
// A name is tried as written; then by the parts of a known kind of identifier; then
// through a table of names, ids before symbols before synonyms. A name that could mean
// two genes is joined to neither.
package names
