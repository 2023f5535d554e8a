package lookup_test

import (
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/naming/lookup"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/names"
)

// genes makes a table from lines of a symbol, an id and any synonyms.
func genes(lines ...string) (ids []string, table *names.Table) {
	var all []names.Gene
	for _, line := range lines {
		words := strings.Fields(line)
		all = append(all, names.Gene{Symbol: words[0], IDs: words[1:2], Synonyms: words[2:]})
		ids = append(ids, words[1])
	}
	return ids, names.NewTable(all)
}

type annotations map[string]names.Gene

func (a annotations) Gene(name string) (names.Gene, bool) {
	gene, ok := a[name]
	return gene, ok
}

func species() []*lookup.Index {
	ids, table := genes("POL3 1 CDC2", "RAD17 2", "RAD1 3", "CDC28 4932.YBR160W CDK1", "RAD52 5", "RAD5 6", "dl 7", "Dl 8")
	yeast := lookup.NewIndex("yeast", lookup.Nodes(ids, table), annotations{
		"4932.YBR160W": {Symbol: "CDC28", IDs: []string{"P00546"}}, "ABSENT": {},
	})
	_, table = genes("CDK1 983 CDC2", "POLD1 5424 CDC2", "RAD17 5884", "HBD 3045", "HBD 9999")
	return []*lookup.Index{yeast, lookup.NewIndex("human", lookup.Nodes([]string{"CDK1", "5424", "5884", "3045", "9999"}, table), nil)}
}

func TestNamesThatAreFound(t *testing.T) {
	for query, want := range map[string]string{
		" rad17 ": "2 5884", "yeast:RAD17": "2", "species:HUMAN:rad17": "5884", "right:rad17": "5884", "Rad1p": "3",
		"yeast:cdc2": "1", "P00546": "4932.YBR160W", "sp|P00546|CDK1_YEAST": "4932.YBR160W", "ybr160w": "4932.YBR160W",
		"983": "CDK1", "GeneID:983": "CDK1", "Dl": "8", "dl": "7", "cdk1": "CDK1",
	} {
		found, err := lookup.Find(t.Context(), query, species()...)
		var got []string
		for _, m := range found {
			got = append(got, m.Name)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q gives %q and %v, want %s", query, got, err, want)
		}
	}
}

func TestNoAmbiguityIsHidden(t *testing.T) {
	ctx, notes := Listening(t)
	for query, want := range map[string]string{
		"cdc2":       "name one of yeast:POL3, human:CDK1, human:POLD1",
		"HBD":        "name one of human:3045 (HBD), human:9999 (HBD)",
		"DL":         "could mean several",
		"rda52":      "the nearest are RAD52, ",
		"human:RAD1": `no protein of human is called "RAD1"; the nearest are RAD17`,
		"ABSENT":     "in the annotations, but not among",
		"":           "no protein of yeast or human",
	} {
		_, err := lookup.Find(ctx, query, species()...)
		Fails(t, err, want)
	}
	Must(lookup.Find(ctx, "RAD17", species()...))
	Equal(t, "notes on a plain name", notes(), "")
	Must(lookup.Find(ctx, "CDK1", species()...))
	Contains(t, notes(), `"CDK1" is taken for human:CDK1; it is also a name of yeast:CDC28`)
}

func TestASynonymAsItIsSpelledIsNotAnotherGenesSymbol(t *testing.T) {
	ids, table := genes("H 1", "hry 2 h", "dl 3 Dl", "Delta 4 Dl")
	fly := lookup.NewIndex("fly", lookup.Nodes(ids, table), nil)
	for name, want := range map[string]string{"h": "2", "H": "1", "dl": "3", "DL": "3"} {
		Equal(t, name, Must(lookup.Find(t.Context(), name, fly))[0].Name, want)
	}
	_, err := lookup.Find(t.Context(), "Dl", fly)
	Fails(t, err, "dl, Delta")

	ids, table = genes("CAP 1", "SORBS1 2 cap")
	Equal(t, "where symbols are capitals", Must(lookup.Find(t.Context(), "cap", lookup.NewIndex("human", lookup.Nodes(ids, table), nil)))[0].Name, "1")
}
