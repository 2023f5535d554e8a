package catalog

import (
	"bytes"
	"compress/gzip"
	"context"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/format"
)

const links = `protein1 protein2 homology experiments experiments_transferred database database_transferred textmining textmining_transferred combined_score
77.a 77.b 0 400 0 0 0 0 0 400
77.b 77.c 0 0 900 0 0 100 0 906
77.c 77.d 0 250 0 0 0 250 0 413
77.a 77.d 0 230 300 0 0 230 0 548
`

// stringMirror serves taxon 77 of STRING 12.5, at its publisher's paths.
func stringMirror(t *testing.T) (ctx context.Context, notes func() string, files map[string]string) {
	t.Setenv("GRAAL_STRING_VERSION", "12.5")
	ctx, notes, _, _ = mirror(t, new(""))
	files = map[string]string{
		"/protein.physical.links.full.v12.5/77.protein.physical.links.full.v12.5.txt.gz": links,
		"/protein.sequences.v12.5/77.protein.sequences.v12.5.fa.gz":                      ">77.a\nMKV\n>77.b\nMWY\n",
		"/protein.aliases.v12.5/77.protein.aliases.v12.5.txt.gz":                         "#string_protein_id\talias\tsource\n77.a\tP12345\tUniProt_AC\n77.a\tOLD1\tKEGG_NAME\n",
		"/protein.info.v12.5/77.protein.info.v12.5.txt.gz":                               "#string_protein_id\tpreferred_name\tprotein_size\tannotation\n77.a\tALPHA\t3\tA kinase; it does much.\n77.b\tBETA\t3\tx\n",
		"/species.v12.5.txt": "#taxon_id\tSTRING_type\tSTRING_name_compact\tofficial_name_NCBI\tdomain\n" +
			"78\tmapped\tExemplum fictum K1\tExemplum fictum K1\tBacteria\n77\tcore\tExemplum fictum\tExemplum fictum\tBacteria\n79\tcore\tAliud fictum\tAliud fictum\tArchaea\n",
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		text, ok := files[strings.TrimPrefix(r.URL.Path, "/stringdb-downloads.org/download")]
		if !ok {
			http.NotFound(w, r)
			return
		}
		var packed bytes.Buffer
		z := gzip.NewWriter(&packed)
		Must(z.Write([]byte(text)))
		Check(t, z.Close())
		Must(w.Write(packed.Bytes()))
	}))
	t.Cleanup(server.Close)
	_, s := withStore(ctx)
	s.mirror = server.URL
	return ctx, notes, files
}

func TestASpeciesOfSTRING(t *testing.T) {
	ctx, notes, files := stringMirror(t)
	g := Must(Network(ctx, "string:77"))
	Contains(t, notes(), "left out the evidence that STRING transfers", "dropped 2 rows that reach the threshold only with transferred")
	Prints(t, "network", []any{g.Label(), g.NumEdges(), g.Symbol(0), g.Symbol(1)}, "[string:77 2 ALPHA BETA]")
	Prints(t, "a gene", g.NameTable().Gene("P12345"), "{ALPHA [77.a P12345] [OLD1] A kinase}")
	Equal(t, "with transferred evidence", Must(Network(ctx, "string:77", format.Options{Transferred: new(true)})).NumEdges(), 4)
	Equal(t, "proteins", Must(Proteome(ctx, "string:77", nil)).Len(), 2)

	_, err := Network(ctx, "string:78")
	Fails(t, err, "404", "STRING 12.5 may lack this taxon", "graal data species")
	_, err = Network(ctx, "string:mouse")
	Fails(t, err, "named by its taxon")
	for path := range files {
		files[path] = "The service is down for now\n"
	}
	for _, part := range append(SpeciesFiles("string:77"), stringTaxa) {
		_, s := withStore(ctx)
		e, _ := s.entry(part)
		Fails(t, s.download(ctx, e), "its content")
	}
	Equal(t, "the kept copy", Must(Network(ctx, "string:77")).NumEdges(), 2)
	Check(t, ClearCache("downloads"))
	Equal(t, "left in the cache", len(Must(os.ReadDir(CacheDir()+"/string"))), 0)
	t.Setenv("GRAAL_STRING_VERSION", "../12")
	_, err = Network(t.Context(), "string:77")
	Fails(t, err, "GRAAL_STRING_VERSION")
}

func TestFindingATaxon(t *testing.T) {
	ctx, _, _ := stringMirror(t)
	Equal(t, "taxa", listTaxa(Must(FindTaxa(ctx, "e. FICTUM"))), "Exemplum fictum (77), Exemplum fictum K1 (78)")
	_, err := FindTaxa(ctx, "mouse")
	Fails(t, err, "scientific name")
}

func TestASpeciesOfTheCatalog(t *testing.T) {
	reply := "a b\n"
	ctx, _, _, _ := mirror(t, &reply)
	_, err := Network(ctx, "species:pombe")
	Fails(t, err, "species:pombe:names", "could not be downloaded")
	row := func(taxon, symbol string) string { return taxon + "\t1\t" + symbol + "\ta\t-\t-\n" }
	reply = "#tax_id\tGeneID\tSymbol\tLocusTag\tSynonyms\tdbXrefs\n" + strings.Repeat(row("5", "other"), 2) + row("4896", "own")
	Equal(t, "its genes among all fungi's", Must(Network(ctx, "species:pombe")).Symbol(0), "own")
	reply = ">a\nMKV\n"
	Equal(t, "proteins", Must(Proteome(ctx, "species:pombe", nil)).Len(), 1)
}
