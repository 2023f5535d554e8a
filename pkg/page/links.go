package page

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/names"
)

// link is text with the address that it leads to, which may be "".
type link struct{ Text, URL string }

// links are written one after another.
type links struct {
	All       []link
	Separator string
}

// firstLinks is tell.FirstOf for links.
func firstLinks(all []link, most int, separator string) links {
	if len(all) > most+1 {
		all = append(all[:most:most], link{Text: fmt.Sprintf("and %d more", len(all)-most)})
	}
	return links{all, separator}
}

func plainText(text string) links { return links{All: []link{{Text: text}}} }

func (l links) String() string {
	texts := make([]string, len(l.All))
	for i, one := range l.All {
		texts[i] = one.Text
	}
	return strings.Join(texts, l.Separator)
}

// An id becomes part of an address only if it has one of these forms. The made-up terms start with a 9.
var (
	termID    = regexp.MustCompile(`^GO:[0-8]\d{6}$`)
	number    = regexp.MustCompile(`^\d{1,12}$`)
	complexID = regexp.MustCompile(`^CPX-\d{1,12}$`)
	doi       = regexp.MustCompile(`^10\.\d+/[\w./()-]+$`)
)

// termLink takes the id of a GO term or of a curated complex.
func termLink(text, id string) link {
	switch {
	case termID.MatchString(id):
		return link{text, "https://www.ebi.ac.uk/QuickGO/term/" + id}
	case complexID.MatchString(id):
		return link{text, "https://www.ebi.ac.uk/complexportal/complex/" + id}
	}
	return link{Text: text}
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

// moduleLink leads to the complex or the term that a module is named after.
func moduleLink(m module.Module) link {
	id := m.Complex.ID
	if m.Complex.Name == "" && len(m.Terms) > 0 {
		id = m.Terms[0].ID
	}
	return termLink(m.Title(), id)
}
