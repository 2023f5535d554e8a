package format

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/pkg/names"
)

var aliasSource = regexp.MustCompile(`^(?:Ensembl|UniProt|BLAST|KEGG|SGD|RefSeq|BioMart)`)

func isStringAliases(l *layout) bool {
	first := l.rows[0]
	return stringID.MatchString(first.at(0)) && (l.column("alias") == 1 || len(first.fields) == 3 && aliasSource.MatchString(first.at(2)))
}

func isStringInfo(l *layout) bool {
	return l.column("preferredname") == 1 && l.column("proteinsize") == 2
}

// The sources of aliases, by how surely they name one gene. The rest name structures,
// reactions or functions, which many genes share.
var (
	synonymSource = regexp.MustCompile(`(?i)synonym|alias|prev`)
	symbolSource  = regexp.MustCompile(`(?i)(?:_GN_Name|_GN|KEGG_NAME|SGD_NAME|_EntrezGene|_HGNC|_symbol|_HUGO|_WikiGene|_MGI|_RGD|gene_name|preferred_name)$`)
	idSource      = regexp.MustCompile(`(?i)(?:_AC|UniProt_ID|Ensembl_UniProt|GENEID|entrez_id|SGD_ID|SGD_PRIMARY|LocusNames|ORFNames|locus|RefSeq\w*|_gene|_transcript|_translation|protein_id|` +
		`hgnc_id|ensembl_gene_id|uniprot_ids|_DR_(?:SGD|PomBase|FlyBase|WormBase|TAIR|Araport|MGI|HGNC|ZFIN|RGD|Ensembl\w*))$`)
)

type aliasKind int

const (
	noName aliasKind = iota
	aSynonym
	aSymbol
	anID
)

// kindOfAlias takes the surest of the sources, of which older releases list several.
func kindOfAlias(sources string) (kind aliasKind) {
	for source := range strings.FieldsSeq(sources) {
		switch {
		case synonymSource.MatchString(source):
			kind = max(kind, aSynonym)
		case symbolSource.MatchString(source):
			kind = max(kind, aSymbol)
		case idSource.MatchString(source):
			kind = anID
		case !aliasSource.MatchString(source): // a source that is new to us
			kind = max(kind, aSynonym)
		}
	}
	return kind
}

var errStringNames = errors.New("expected a STRING id and a name")

func readStringAliases(in *input) ([]names.Gene, error) {
	var list geneList
	kinds, official := map[string]aliasKind{}, map[string]string{}
	primary := primaryAccessions{}
	err := in.each(func(r row) error {
		if len(r.fields) < 3 || !strings.Contains(r.at(0), ".") {
			return errStringNames
		}
		kind, seen := kinds[r.at(2)]
		if !seen {
			kind = kindOfAlias(r.at(2))
			kinds[strings.Clone(r.at(2))] = kind
		}
		primary.offer(r.at(0), r.at(1), r.at(2))
		switch g, alias := list.gene(r.at(0)), r.at(1); {
		case strings.Contains(alias, " "):
		case kind == anID || kind == aSymbol && isDigits(alias):
			g.IDs = withNames(g.IDs, alias)
		case kind == aSymbol:
			if addSymbol(g, alias); strings.HasSuffix(r.at(2), "UniProt_GN_Name") && official[g.IDs[0]] == "" {
				official[g.IDs[0]] = strings.Clone(alias)
			}
		case kind == aSynonym:
			g.Synonyms = withNames(g.Synonyms, alias)
		}
		return list.checkSize()
	})
	// The rows are in the order of the alphabet, and some sources keep outdated symbols.
	for id, symbol := range official {
		g := list.gene(id)
		old := g.Symbol
		g.Symbol = symbol
		addSymbol(g, old)
	}
	for i := range list.genes {
		primary.putFirst(&list.genes[i])
	}
	return list.genes, err
}

// primaryAccessions has the best accession of each protein so far. The source UniProt_AC lists the secondary ones too,
// whereas other databases' references are to the primary one.
type primaryAccessions map[string]rankedAccession

type rankedAccession struct {
	id   string
	rank int
}

func (p primaryAccessions) offer(protein, alias, source string) {
	rank := 0
	switch {
	case strings.HasSuffix(source, "Swiss_Prot") || strings.HasSuffix(source, "uniprot_ids"):
		rank = 3
	case strings.HasSuffix(source, "Ensembl_UniProt") && strings.IndexAny(alias, "OPQ") == 0: // as most reviewed entries start
		rank = 2
	case strings.HasSuffix(source, "Ensembl_UniProt"):
		rank = 1
	}
	if rank > p[protein].rank && ident.IsUniProt(alias) {
		p[strings.Clone(protein)] = rankedAccession{strings.Clone(alias), rank}
	}
}

// putFirst moves the primary accession before all other ids but STRING's own.
func (p primaryAccessions) putFirst(g *names.Gene) {
	if best, ok := p[g.IDs[0]]; ok {
		others := slices.DeleteFunc(slices.Clone(g.IDs[1:]), func(id string) bool { return id == best.id })
		g.IDs = slices.Concat([]string{g.IDs[0], best.id}, others)
	}
}

func readStringInfo(in *input) ([]names.Gene, error) {
	var list geneList
	err := in.each(func(r row) error {
		if len(r.fields) < 2 || !strings.Contains(r.at(0), ".") {
			return errStringNames
		}
		g := list.gene(r.at(0))
		addSymbol(g, r.at(1))
		summary, _, _ := strings.Cut(r.at(3), ";") // a paragraph follows
		g.Description = strings.Clone(summary)
		return list.checkSize()
	})
	return list.genes, err
}
