// Package ontology holds the Gene Ontology, a species' annotations, and the rules that
// match a network's names to annotated proteins. Package format reads their files.
// The fields of an Ontology and of Annotations are for reading only.
package ontology
