package page

import (
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/pkg/names"
)

// link is text with the address that it leads to, which may be "".
type link struct{ Text, URL string }

// An id becomes part of an address only if it has one of these forms. The made-up terms start with a 9.
var (
	termID = regexp.MustCompile(`^GO:[0-8]\d{6}$`)
	number = regexp.MustCompile(`^\d{1,12}$`)
	doi    = regexp.MustCompile(`^10\.\d+/[\w./()-]+$`)
)

func termLink(id string) link {
	if !termID.MatchString(id) {
		return link{Text: id}
	}
	return link{id, "https://www.ebi.ac.uk/QuickGO/term/" + id}
}

func referenceLink(reference string) link {
	switch database, id, _ := strings.Cut(reference, ":"); {
	case database == "PMID" && number.MatchString(id):
		return link{reference, "https://pubmed.ncbi.nlm.nih.gov/" + id + "/"}
	case database == "GO_REF" && number.MatchString(id):
		return link{reference, "https://geneontology.org/GO_REF/" + id}
	case strings.EqualFold(database, "DOI") && doi.MatchString(id):
		return link{reference, "https://doi.org/" + id}
	}
	return link{Text: reference}
}

// proteinLink leads to UniProt if the gene has an accession, or else to NCBI Gene. further are more of its ids.
func proteinLink(gene names.Gene, further ...string) link {
	if accession := gene.Accession(further...); accession != "" {
		return link{gene.Symbol, "https://www.uniprot.org/uniprotkb/" + accession}
	}
	var inNCBI string
	for _, own := range slices.Concat(gene.IDs, further) {
		database, id, _ := strings.Cut(own, ":")
		if number.MatchString(id) && (database == "NCBIGene" || database == "GeneID") {
			inNCBI = "https://www.ncbi.nlm.nih.gov/gene/" + id
		}
	}
	return link{gene.Symbol, inNCBI}
}
