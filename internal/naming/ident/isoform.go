package ident

import (
	"regexp"
	"slices"
	"strings"
)

var isoformCores = []core{
	{"p_", regexp.MustCompile(`^(.+)(?::pep|_mRNA)$`)},
	{"p", regexp.MustCompile(`^(.+\.\d+)\.p$`)},                                      // Phytozome
	{"-", regexp.MustCompile(`^(` + uniProtAccession + `)-(?:\d+|PRO_\d+)$`)},        // a UniProt isoform or chain
	{".", regexp.MustCompile(`^(` + uniProtAccession + `|.*[A-Za-z].*\d{5})\.\d+$`)}, // an accession's version
	{".", regexp.MustCompile(`^(SP[A-Z][A-Za-z\d]+\.\d+c?)\.\d$`)},                   // a PomBase transcript
	{".-_", regexp.MustCompile(`^(.*\d)(?:\.[tp]\d+|-[PR][A-Z]|_[PT]\d{2,3})$`)},     // a gene predictor's isoform
	{"-", regexp.MustCompile(`^(.*\d{4})-T\d+$`)},                                    // funannotate
	{"-", regexp.MustCompile(`^(.*\d)-mRNA-\d+$`)},                                   // MAKER
	{"_", regexp.MustCompile(`^(.*c\d+_g\d+)_i\d+$`)},                                // Trinity
	{".", regexp.MustCompile(`^(M?STRG\.\d+)\.\d+$`)},                                // StringTie
}

var (
	numbered  = regexp.MustCompile(`^(.*[A-Za-z].*\d{5})\.(\d+)$`)
	locusCode = regexp.MustCompile(`\d[Gg]\d{5,}$|^(?:` + uniProtAccession + `)$`)
	// versioned are the accessions of Ensembl, RefSeq and GenBank, whose number after the dot is a version.
	versioned = regexp.MustCompile(`^(?:ENS[A-Z]+\d{11}|[A-Z]{2}_\d{6,9}|[A-Z]{3}\d{5}|[A-Z]{3}\d{7})$`)
	geneID    = regexp.MustCompile(`^(?:ENS[A-Z]*G\d{11}(?:\.\d+)?|FBgn\d+|WBGene\d+|\w*\d[Gg]\d{5,})$`)
)

// Stem returns what the ids of one gene's isoforms have in common. It is not sure where only a
// number was taken off, as that may also count the genes of a scaffold.
func Stem(id string) (stem string, sure bool) {
	if inner := taggedFields(id); inner != nil && inner[0] != "" {
		id = inner[0]
	} else if fields := listedFields(id); slices.ContainsFunc(fields, geneID.MatchString) {
		gene, _, _ := strings.Cut(fields[slices.IndexFunc(fields, geneID.MatchString)], ".")
		return gene, true
	}
	sure = true
	for _, core := range isoformCores {
		if found := core.of(id); found != "" {
			sure = sure && (!numbered.MatchString(id) || locusCode.MatchString(found))
			id = found
		}
	}
	return id, sure
}

// areNeighbors reports whether two ids differ in a last number that may count the genes of a scaffold.
func areNeighbors(a, b string) bool {
	stemA, numberA := placeOnScaffold(a)
	if stemA == "" {
		return false
	}
	stemB, numberB := placeOnScaffold(b)
	return strings.EqualFold(stemA, stemB) && numberA != numberB
}

func placeOnScaffold(id string) (scaffold, number string) {
	if !strings.Contains(id, ".") {
		return "", ""
	}
	id, _, _ = strings.Cut(id, " ")
	// The last form that has a number is the one without a prefix.
	for _, form := range append([]string{id}, Parts(id)...) {
		if found := numbered.FindStringSubmatch(form); found != nil {
			scaffold, number = found[1], found[2]
		}
	}
	if locusCode.MatchString(scaffold) || versioned.MatchString(scaffold) {
		return "", ""
	}
	return scaffold, number
}

var (
	refSeqProtein = regexp.MustCompile(`^(?:.*\|)?[NXY]P_\d+`)
	refSeqIsoform = regexp.MustCompile(`^(?:PREDICTED: |LOW QUALITY PROTEIN: )*(.+?),? isoform (\S+?)(?: precursor| preproprotein| proprotein|, partial|, mitochondrial)*( \[.*)?$`)
)

// NamedIsoform reads RefSeq's "kinase isoform X2 [Mus musculus]", in which the product's name is all that tells the gene.
func NamedIsoform(id, description string) (product, isoform string) {
	if !strings.Contains(description, " isoform ") || !refSeqProtein.MatchString(id) {
		return "", ""
	}
	found := refSeqIsoform.FindStringSubmatch(description)
	if found == nil {
		return "", ""
	}
	return found[1] + found[3], found[2]
}
