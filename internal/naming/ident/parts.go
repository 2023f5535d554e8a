// Package ident knows the kinds of identifier that genes and proteins go by.
package ident

import (
	"iter"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

const uniProtAccession = `[OPQ]\d[A-Z\d]{3}\d|[A-NR-Z]\d(?:[A-Z][A-Z\d]{2}\d){1,2}`

var taxonPrefix = regexp.MustCompile(`^(\d{2,7})\.(.*[A-Za-z].*)$`)

// core matches one kind of identifier, and captures last what is left without its decoration.
type core struct {
	// marks holds a character of every match. Looking for them first spares most names the pattern.
	marks   string
	pattern *regexp.Regexp
}

func (c core) of(name string) string {
	if strings.ContainsAny(name, c.marks) {
		if found := c.pattern.FindStringSubmatch(name); found != nil {
			return found[len(found)-1]
		}
	}
	return ""
}

// cores are narrow on purpose: NKX2-1 is no isoform of NKX2, and the genes F52C9.7 and F52C9.8 are no versions of one.
var cores = append([]core{
	{".", taxonPrefix}, // STRING
	{":", regexp.MustCompile(`^(?i:uniprot(?:kb)?|refseq|ensembl|sgd|pombase|flybase|fb|wormbase|wb|tair|string|geneid|ncbigene|entrez|protein|cds|transcript|gene):(.+)$`)},
}, isoformCores...)

// barTags introduce an identifier in NCBI's and UniProt's "tag|id|name".
var barTags = []string{"sp", "tr", "ref", "gb", "emb", "dbj", "pir", "prf", "lcl"}

var proteinGroup = regexp.MustCompile(`^[^\s;]+(?:; ?[^\s;]+)+$`)

// IsGroup reports whether a name lists several proteins that mass spectrometry could not tell apart.
func IsGroup(name string) bool { return strings.Contains(name, ";") && proteinGroup.MatchString(name) }

// Parts returns the other names that an identifier holds, the most specific first. A protein group goes by its
// leading protein, and a FASTA header has the names in its description too.
func Parts(name string) []string {
	if !strings.ContainsAny(name, ".|:-_ ;") {
		return nil
	}
	if IsGroup(name) {
		leading, _, _ := strings.Cut(name, ";")
		return append([]string{leading}, Parts(leading)...)
	}
	all := []string{name}
	add := func(part string) {
		const most = 32
		if part != "" && len(all) < most && !slices.Contains(all, part) {
			all = append(all, part)
		}
	}
	id, description, isHeader := strings.Cut(name, " ")
	inHeader := HeaderNames(description)
	if isHeader && (inHeader != nil || len(Parts(id)) > 0) {
		add(id)
	}
	for i := 0; i < len(all); i++ {
		if strings.Contains(all[i], " ") {
			continue
		}
		for _, part := range slices.Concat(taggedFields(all[i]), listedFields(all[i])) {
			add(part)
		}
		for _, core := range cores {
			add(core.of(all[i]))
		}
	}
	for _, own := range inHeader {
		add(own)
		if inner := Parts(own); len(inner) > 0 {
			add(inner[0])
		}
	}
	return all[1:]
}

// taggedFields reads NCBI's and UniProt's "tag|id|name".
func taggedFields(name string) []string {
	if !strings.Contains(name, "|") {
		return nil
	}
	fields := strings.Split(name, "|")
	if len(fields) > 2 && (fields[0] == "gi" || fields[0] == "gnl") {
		if fields = fields[2:]; len(fields) == 1 {
			return fields
		}
	}
	if len(fields) > 1 && slices.Contains(barTags, fields[0]) {
		return fields[1:min(3, len(fields))]
	}
	return nil
}

// listedFields reads BioMart's and GENCODE's "gene|transcript|symbol", in any order. A number there may be a length or a place.
func listedFields(name string) []string {
	if !strings.Contains(name, "|") || taggedFields(name) != nil {
		return nil
	}
	fields := strings.Split(name, "|")
	if listsTwoOfAKind(fields) {
		return nil
	} else if !slices.ContainsFunc(fields, geneID.MatchString) {
		return slices.DeleteFunc(fields, func(f string) bool { return !ensemblID.MatchString(f) })
	}
	return slices.DeleteFunc(fields, func(f string) bool { return len(f) < 2 || strings.Trim(f, "-0123456789") == "" })
}

// listsTwoOfAKind knows a list of several genes, such as a protein's orthologs.
func listsTwoOfAKind(fields []string) bool {
	byKind := map[string]string{}
	for _, field := range fields {
		if geneID.MatchString(field) || ensemblID.MatchString(field) {
			id, _, _ := strings.Cut(field, ".")
			kind := id[:strings.IndexAny(id, "0123456789")]
			if other, seen := byKind[kind]; seen && other != id {
				return true
			}
			byKind[kind] = id
		}
	}
	return false
}

var ensemblID = regexp.MustCompile(`^ENS[A-Z]+\d{11}(?:\.\d+)?$`)

var accession = regexp.MustCompile(`^(?:` + uniProtAccession + `)$`)

// IsUniProt reports whether an id has the form of a UniProt accession.
func IsUniProt(id string) bool { return accession.MatchString(id) }

var bareID = regexp.MustCompile(`^(?:\d+|` + uniProtAccession + `|[A-Za-z_:]+\d{6,})$`)

// IsBare reports whether a name is a database's number or accession, which tells a reader nothing.
func IsBare(name string) bool {
	return bareID.MatchString(name) || taxonPrefix.MatchString(name) || slices.ContainsFunc(Parts(name), bareID.MatchString)
}

// AreDistinct reports whether two ids show by themselves that they are of different genes, whatever part they share.
func AreDistinct(a, b string) bool { return ofTwoSpecies(a, b) || areNeighbors(a, b) }

func ofTwoSpecies(a, b string) bool {
	x := taxonPrefix.FindStringSubmatch(a)
	if x == nil {
		return false
	}
	y := taxonPrefix.FindStringSubmatch(b)
	return y != nil && x[1] != y[1]
}

// IsCapitals reports whether a name has no small letter.
func IsCapitals(name string) bool { return !strings.ContainsFunc(name, unicode.IsLower) }

// AreMostlyCapitals samples n symbols. Where they are, as in yeast and human, a name's case means nothing.
func AreMostlyCapitals(n int, symbol func(i int) string) bool {
	const sampled = 200
	balance := 0
	for i := 0; i < n; i += max(1, n/sampled) {
		if IsCapitals(symbol(i)) {
			balance++
		} else {
			balance--
		}
	}
	return balance >= 0
}

// CaseTwins returns, in upper case, the names that a list spells in more than one way, as the fly's dl and Dl.
func CaseTwins(names iter.Seq[string]) map[string]bool {
	first, twins := map[string]string{}, map[string]bool{}
	for name := range names {
		upper := strings.ToUpper(name)
		if spelling, seen := first[upper]; !seen {
			first[upper] = name
		} else if spelling != name {
			twins[upper] = true
		}
	}
	return twins
}
