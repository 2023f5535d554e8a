package kegg_test

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/graal-go/graal/data"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/kegg"
	"github.com/graal-go/graal/pkg/network"
)

// In this map 1 makes what 2 and 3 use; 3 is reversible; and 4 only shares a substrate with 1.
const kgml = `<pathway org="ec" number="00010">
<entry id="1" name="ec:1"/><entry id="2" name="ec:2 ec:9"/><entry id="3" name="ec:3"/><entry id="4" name="ec:4"/>
<reaction id="1" name="rn:R1"><substrate name="a"/><product name="x b"/></reaction>
<reaction id="2" name="rn:R2"><substrate name="b"/><product name="c"/></reaction>
<reaction id="3" name="rn:R3" type="reversible"><substrate name="d"/><product name="x"/></reaction>
<reaction id="4" name="rn:R4"><substrate name="a"/><product name="e"/></reaction>
</pathway>`

const links = "org:g1\tec:1\norg:g2\tec:2\norg:g3\tec:3\norg:g4\tec:4\n"

func build(text, list string) (*network.Network, error) {
	ctx := context.Background()
	var enzymes kegg.Enzymes
	if list != "" {
		enzymes = Must(kegg.ReadEnzymes(ctx, strings.NewReader(list), "list"))
	}
	return kegg.Network("org", []kegg.Map{Must(kegg.ReadMap(ctx, strings.NewReader(text), "map"))}, enzymes)
}

func TestNetworks(t *testing.T) {
	own := strings.NewReplacer(`org="ec"`, `org="org"`, `"ec:`, `"org:g`).Replace(kgml)
	Equal(t, "own maps", Must(build(own, links)).Digest(), Net("1 2 1 3").Digest())
	Equal(t, "reactions", Must(build(own, "")).Digest(), Net("R1 R2 R1 R3").Digest())
	_, err := build(strings.Replace(kgml, "00010", "01100", 1), links)
	Fails(t, err, "no two of its enzymes")
	_, err = build(kgml, "")
	Fails(t, err, "gene-to-EC list")
}

func TestAnEntryCatalysesTheReactionsThatItNames(t *testing.T) {
	own := strings.NewReplacer(`org="ec"`, `org="org"`, `"ec:`, `"org:g`, "</pathway>", `<entry id="5" name="org:g5" reaction="rn:R2"/></pathway>`,
		`name="ec:4"`, `name="org:g4" reaction="rn:R4 rn:R3"`).Replace(kgml)
	Equal(t, "edges", Must(build(own, links+"org:g5\tec:5\n")).Digest(), Net("1 2 1 3 1 5 1 4 3 4").Digest())
}

func TestReferenceSizes(t *testing.T) {
	Data(t, "kegg")
	for code, want := range map[string][2]int{
		"cho": {94, 127}, "cpv": {101, 145}, "ddi": {469, 1360}, "ehi": {172, 308}, "pfa": {201, 389}, "tan": {127, 212}, "tpv": {127, 208},
		"ago": {478, 1209}, "cal": {530, 1453}, "cne": {519, 1542}, "ecu": {83, 133}, "sce": {518, 1450}, "spo": {479, 1231},
		"hsa": {798, 2687},
	} {
		g := Must(data.Network(t.Context(), "kegg:"+code))
		Equal(t, code, [2]int{g.NumNodes(), g.NumEdges()}, want)
	}
	Equal(t, "genes", len(Must(kegg.ReadEnzymes(t.Context(), strings.NewReader(Text(t, "formats/kegg_link_ec_plus_column.tsv")), "list"))), 278)
}

// mock answers each path with its replies in turn, the last one for ever. A number is a status.
func mock(t *testing.T, replies map[string][]any) (address string, calls func() string) {
	var mu sync.Mutex
	var seen []string
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		mu.Lock()
		defer mu.Unlock()
		seen = append(seen, r.URL.Path)
		queue := append(replies[r.URL.Path], nil)
		if len(queue) > 2 {
			replies[r.URL.Path] = queue[1 : len(queue)-1]
		}
		switch reply := queue[0].(type) {
		case string:
			fmt.Fprint(w, reply)
		case int:
			w.WriteHeader(reply)
		default:
			w.WriteHeader(http.StatusNotFound)
		}
	}))
	t.Cleanup(server.Close)
	return server.URL, func() string {
		mu.Lock()
		defer mu.Unlock()
		return strings.Join(seen, " ")
	}
}

func TestClientKeepsOnlyGoodReplies(t *testing.T) {
	t.Parallel()
	address, calls := mock(t, map[string][]any{"/link/enzyme/org": {"\n", "<!DOCTYPE html><p>busy", "no: data", 403, 503, links}})
	dir := t.TempDir()
	_, err := kegg.NewClient(address, dir, false).Enzymes(t.Context(), "org")
	Fails(t, err, "GRAAL_KEGG=academic")
	client := kegg.NewClient(address, dir, true)
	_, err = client.Enzymes(t.Context(), "../x")
	Fails(t, err, "not a KEGG organism code")
	Equal(t, "calls so far", calls(), "")
	_, err = client.Enzymes(t.Context(), "zzz")
	Fails(t, err, "no organism", "zzz")
	for _, cause := range []string{"empty", "HTML", "expected a gene", "blocked"} {
		_, err = client.Enzymes(t.Context(), "org")
		Fails(t, err, cause)
		Equal(t, "files", len(Must(os.ReadDir(dir))), 0)
	}
	Must(client.Enzymes(t.Context(), "org"))
	Equal(t, "kept", string(Must(os.ReadFile(Must(kegg.NewClient(address, dir, false).Enzymes(t.Context(), "org"))))), links)
}

func TestClientResumes(t *testing.T) {
	t.Parallel()
	address, calls := mock(t, map[string][]any{
		"/list/pathway":     {"path:map00010\ta\nmap00020\tb\nmap00030\tc\nmap01100\toverview\nmap04010\tsignalling\n"},
		"/get/ec00010/kgml": {kgml}, "/get/ec00020/kgml": {kgml},
	})
	ctx, notes := Listening(t)
	client := kegg.NewClient(address, t.TempDir(), true)
	_, err := client.Maps(CancelAt(ctx, "KEGG", 1))
	Fails(t, err, "canceled")
	Must(client.Maps(ctx))
	Equal(t, "maps", len(Must(filepath.Glob(Must(client.Maps(ctx))+"/*.xml"))), 2)
	Equal(t, "calls", calls(), "/list/pathway /get/ec00010/kgml /get/ec00020/kgml /get/ec00030/kgml")
	Contains(t, notes(), "ec00030")
}

func TestABadRequestIsNoAbsentMapAndOldMarksHeal(t *testing.T) {
	t.Parallel()
	address, calls := mock(t, map[string][]any{
		"/list/pathway": {"map00010\ta\nmap00020\tb\n"}, "/get/ec00010/kgml": {kgml}, "/get/ec00020/kgml": {400, kgml},
	})
	ctx, notes := Listening(t)
	dir := t.TempDir()
	mark := filepath.Join(dir, "maps", "complete")
	_, err := kegg.NewClient(address, dir, true).Maps(ctx)
	Fails(t, err, "400")
	_, err = os.Stat(mark)
	Equal(t, "unmarked", os.IsNotExist(err), true)

	Check(t, os.WriteFile(mark, nil, 0o600)) // as a release that took the 400 for an absent map left it
	Must(kegg.NewClient(address, dir, false).Maps(ctx))
	Contains(t, notes(), "may lack some")
	for range 2 {
		Equal(t, "maps", len(Must(filepath.Glob(Must(kegg.NewClient(address, dir, true).Maps(ctx))+"/*.xml"))), 2)
	}
	Equal(t, "calls", calls(), "/list/pathway /get/ec00010/kgml /get/ec00020/kgml /get/ec00020/kgml")
}

func FuzzReaders(f *testing.F) {
	f.Add(kgml)
	f.Add(links)
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := kegg.ReadMap(t.Context(), strings.NewReader(text), "input"); err != nil {
			Fails(t, err, "input")
		}
		if _, err := kegg.ReadEnzymes(t.Context(), strings.NewReader(text), "input"); err != nil {
			Fails(t, err, "input")
		}
	})
}

func Example() {
	g, _ := build(kgml, links)
	_ = format.WriteNetwork(os.Stdout, g, "el")
	// Output:
	// 1	2
	// 1	3
}

func TestAMetabolismHasEveryEnzyme(t *testing.T) {
	text := strings.NewReplacer(`number="00010"`, `number="00010" title="Sugar"`,
		"</pathway>", `<entry id="5" name="ec:5 ec:8" type="enzyme"/></pathway>`).Replace(kgml)
	var maps []kegg.Map
	for _, text := range []string{text, strings.Replace(text, "00010", "01100", 1)} {
		maps = append(maps, Must(kegg.ReadMap(t.Context(), strings.NewReader(text), "map")))
	}
	list := links + "org:g5\tec:5\norg:g6\tec:6\norg:g7\tec:6\n"
	m := Must(kegg.NewMetabolism("org", maps, Must(kegg.ReadEnzymes(t.Context(), strings.NewReader(list), "list"))))
	Prints(t, "4 has no edge, 5 no reaction and 6 no map", m.Network.Names(), "[1 2 3 4 5 6]")
	Equal(t, "edges", EdgeText(m.Network), "1-2 1-3")
	Prints(t, "pathways", m.Pathways, "[{00010 Sugar [1 2 3 4 5]}]")
	Prints(t, "genes", m.Genes["6"], "[org:g6 org:g7]")
}
