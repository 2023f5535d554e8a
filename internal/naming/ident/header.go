package ident

import (
	"regexp"
	"slices"
	"strings"
)

// geneTags each name a gene in a FASTA header. Ids come first, since distinct loci may share a symbol.
var geneTags = []string{"locus_tag=", "GeneID=", "GeneID:", "gene:", "gene_id=", "parent=", "Parent=", "locus=", "gene=", "GN=", "gene_symbol:"}

// productTags each give another id of the protein or its transcript.
var productTags = []string{
	"protein_id=", "transcript=", "transcript:", "uniprot=", "wormpep=", "SGDID:", "REFSEQ:", "FlyBase_Annotation_IDs:",
	"UniProt/Swiss-Prot:", "UniProt/TrEMBL:", "UniProtKB/Swiss-Prot:", "UniProtKB/TrEMBL:",
}

var symbolTags = []string{"gene_symbol:", "GN=", "gene=", "locus="}

// placedSymbols find a symbol that has no tag.
var placedSymbols = []core{
	{"=", regexp.MustCompile(`^(\S+) \[organism=`)},            // NCBI Datasets
	{"=", regexp.MustCompile(`; name=([^\s;]+)-P[A-Z]{1,2};`)}, // FlyBase
	{":", regexp.MustCompile(`^(\S+) SGDID:`)},
	{"|", regexp.MustCompile(`^\| Symbols: ([^\s,|]+)`)}, // TAIR
	{"|", regexp.MustCompile(`^([a-z]{3}\d+)\|`)},        // PomBase
}

var (
	uniProtField = regexp.MustCompile(`\s[A-Z]{2}=`)
	noValues     = []string{"-", ".", "na", "n/a", "none", "null", "unknown"}
)

// tagged returns a tag's value, or "". Only a value that has a clear end may hold spaces.
func tagged(description, tag string) string {
	for at := 0; ; at += len(tag) {
		next := strings.Index(description[at:], tag)
		if next < 0 {
			return ""
		}
		at += next
		if at > 0 && !strings.ContainsRune(" \t[;=,", rune(description[at-1])) {
			continue
		}
		value, ends := description[at+len(tag):], " \t];,"
		if at > 0 && description[at-1] == '[' {
			ends = "];,"
		} else if tag == "GN=" && uniProtField.MatchString(description) && strings.Contains(description, "OS=") {
			value, ends = uniProtField.Split(value, 2)[0], ";,"
		}
		if end := strings.IndexAny(value, ends); end >= 0 {
			value = value[:end]
		}
		value = strings.TrimSpace(value)
		isFlyGene := tag == "GN=" && value == "na"
		if !isFlyGene && slices.Contains(noValues, strings.ToLower(value)) {
			return ""
		}
		return value
	}
}

// HeaderGene returns the gene that a FASTA description names, or "". Its taxon, if stated, comes apart.
func HeaderGene(description string) (gene, taxon string) {
	for _, tag := range geneTags {
		if gene = tagged(description, tag); gene != "" {
			return gene, tagged(description, "OX=")
		}
	}
	return "", ""
}

// HeaderSymbol returns the gene's symbol in a FASTA description, or "".
func HeaderSymbol(description string) string {
	for _, tag := range symbolTags {
		if symbol := tagged(description, tag); symbol != "" && (tag == "GN=" || !bareID.MatchString(symbol)) {
			return symbol
		}
	}
	for _, placed := range placedSymbols {
		if symbol := placed.of(description); symbol != "" {
			return symbol
		}
	}
	return ""
}

// HeaderNames returns all that a FASTA description calls its protein or its gene, the ids first.
func HeaderNames(description string) (names []string) {
	add := func(name string) {
		if name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if !strings.ContainsAny(description, "=:|") {
		return nil
	}
	for _, tags := range [][]string{productTags, geneTags} {
		for _, tag := range tags {
			add(tagged(description, tag))
		}
	}
	add(HeaderSymbol(description))
	return names
}

var headerField = regexp.MustCompile(`(?:^|\s)(?:[A-Z]{2}=|\[\w+=)`)

// Summary returns the words of a FASTA description that say what the protein is.
func Summary(description string) string {
	for _, opening := range []string{"description:", "[protein=", `, "`, `product="`} { // Ensembl, NCBI, SGD, WormBase
		if _, rest, ok := strings.Cut(description, opening); ok {
			return strings.TrimSpace(rest[:strings.IndexAny(rest+";", `;[]"`)])
		}
	}
	if field := headerField.FindStringIndex(description); field != nil {
		description = description[:field[0]]
	}
	if symbol, product, ok := strings.Cut(description, "|"); ok && !strings.Contains(symbol, " ") { // PomBase
		return product
	}
	return description
}

var organismField = regexp.MustCompile(`(?:^|\s)OS=(.*?)(?:\s[A-Z]{2}=|$)`)

// HeaderOrganism returns the taxon and the Latin name that a FASTA description states, as UniProt's do. Either may be "".
func HeaderOrganism(description string) (taxon, latin string) {
	if found := organismField.FindStringSubmatch(description); found != nil {
		latin = found[1]
	}
	return tagged(description, "OX="), latin
}
