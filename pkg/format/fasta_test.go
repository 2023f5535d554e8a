package format

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/sequence"
)

const (
	exon = "MKTAYIAKQRQISFVKSHFSRQ"
	dna  = "ATGGCTAGCAAAGGAGAAGAACTTTTCACTGGAGTTGTCCCAATTCTTGTTGAATTAGATGGT"
)

var fastaCases = []struct{ name, text, want, note string }{
	{"editors", "\ufeff; old comment\r\n> b two\r\nmk v\tl\r\n\r\n>a\r\nMK*\r\n", "a=MK b=MKVL", ""},
	{"stops", ">a\nMKV.\n>b\nMK*V*\n>c\nMK.V\n", "a=MKV b=MKXV c=MKXV", "internal stop codon in 2 sequences"},
	{"gaps", ">a\n--MK-.V~L--\n>b\nMK..vL\n", "a=MKVL b=MKVL", ""},
	{"rare residues", ">a\nMUOBZJX?\n", "a=MUOBZJXX", ""},
	{"numbered lines", ">a\n 1 mkvl mkvl\n 9 wy\n//\n", "a=MKVLMKVLWY", ""},
	{"empty records", ">a\n>b\n*\n>c\nSequence unavailable\n>d\nM", "d=M", "dropped 3 sequences without residues, such as a"},
	{"a repeat", ">a\nMKV\n>a\nmkv*\n", "a=MKV", "dropped 1 sequence given twice"},
	{"a peptide like DNA", ">a\nGATTACA\n", "a=GATTACA", ""},
	{"silk", ">a\n" + strings.Repeat("GA", 40), "a=" + strings.Repeat("GA", 40), ""},
	{"UniProt", ">sp|P12345|A_HUMAN x OX=1 GN=A PE=1\nMK\n>tr|Q12345|Q_HUMAN OX=1 GN=A\nMKV\n>sp|P54321|A_MOUSE OX=2 GN=A\nM\n",
		"sp|P54321|A_MOUSE=M tr|Q12345|Q_HUMAN=MKV", "set 1 aside"},
	{"UniProt's isoforms", ">sp|P12345|A_HUMAN\nMK\n>sp|P12345-2|A_HUMAN\nMKV\n", "sp|P12345-2|A_HUMAN=MKV", "set 1 aside"},
	{"Ensembl", ">P1.1 pep gene:G1.2 gene_symbol:S\nMK\n>P2.1 pep gene:G1.2 gene_symbol:S\nMV\n>P3.1 pep gene:G2.1 gene_symbol:S\nM\n", "P1.1=MK P3.1=M", "set 1 aside"},
	{"NCBI", ">a [gene=tnp] [locus_tag=b1]\nMK\n>b [gene=tnp] [locus_tag=b2]\nM\n>c [gene=x]\nM\n>d [gene=x]\nMV\n", "a=MK b=M d=MV", "set 1 aside"},
	{"no gene", ">a GN=-\nMK\n>b GN=-\nM\n>c subgene=x\nM\n>d subgene=x\nM\n", "a=MK b=M c=M d=M", ""},
	{"predictors", ">g1.t1\nMK\n>g1.t2\nMKV\n>g2.t1\nM\n>AT1G01010.1\nM\n>AT1G01010.2\nWW\n", "AT1G01010.2=WW g1.t2=MKV g2.t1=M", "set 2 aside"},
	{"a scaffold's genes", ">s00001.1\nMKV\n>s00001.2\nWW\n>x00001.1\n" + exon + "\n>x00001.2\n" + exon + "W\n", "s00001.1=MKV s00001.2=WW x00001.2=" + exon + "W", "set 1 aside"},
	{"a stop loses", ">g1.t1\nMK*VVV\n>g1.t2\nMKV\n", "g1.t2=MKV", "set 1 aside"},
	{"the table", ">T1\nMK\n>T2\nMKV\n>T3\nM\n", "T2=MKV T3=M", "set 1 aside"},
}

func listProteins(p *sequence.Proteome) string {
	var all []string
	for i := range p.Len() {
		all = append(all, p.Protein(i).Name+"="+p.Protein(i).Residues)
	}
	return strings.Join(all, " ")
}

func TestFASTA(t *testing.T) {
	table := names.NewTable([]names.Gene{{Symbol: "ONE", IDs: []string{"T1"}}, {Symbol: "ONE", IDs: []string{"T2"}}})
	for _, c := range fastaCases {
		ctx, notes := Listening(t)
		Equal(t, c.name, listProteins(Must(ReadProteome(ctx, strings.NewReader(c.text), "in.fa", table, Options{}))), c.want)
		if said := notes(); !strings.Contains(said, c.note) || c.note == "" && said != "" {
			t.Errorf("%s: the notes are %q, want %q", c.name, said, c.note)
		}
		if records := strings.Split("\n"+c.text, "\n>"); records[0] == "" {
			slices.Reverse(records[1:])
			Equal(t, c.name+", reversed", listProteins(Must(ReadProteome(ctx, strings.NewReader(strings.Join(records, "\n>")), "in.fa", table, Options{}))), c.want)
		}
	}
}

func TestBadFASTA(t *testing.T) {
	var primers string
	for i := range 8 {
		primers += fmt.Sprintf(">p%d\n%s\n", i, dna[5*i:][:20])
	}
	for text, want := range map[string]string{
		">a\nMK\n>b\n" + strings.ToLower(dna):  "line 3: b is DNA or RNA",
		">chr\n" + strings.Repeat(dna, 4000):   "line 2: chr is DNA or RNA",
		primers:                                "line 1: p0 is DNA or RNA",
		">a x\nMK\n>a y\nMV\n":                 "line 3: a has another sequence on line 1",
		">a\nMK>b\nMV\n":                       "line 2: a header starts in the middle",
		">a\nM1K\n":                            `line 2: '1' in the sequence of a is no residue`,
		">\nMK\n":                              "line 1: the header has no name",
		"a b\n":                                "line 1: expected a FASTA header",
		"@read\nACGT\n+\nIIII\n":               "line 1: this is FASTQ reads",
		">a\n":                                 "there are no sequences",
		">a\n" + strings.Repeat("MKV", 70_000): "line 2: a is longer than the limit of 200000",
	} {
		_, err := ReadProteome(t.Context(), strings.NewReader(text), "in.fa", nil, Options{})
		Fails(t, err, "in.fa: "+want)
	}
}

// What is read must read the same once it is written out plainly.
func FuzzFASTA(f *testing.F) {
	for _, c := range fastaCases {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := ReadProteome(t.Context(), strings.NewReader(text), "input", nil, Options{})
		if err != nil {
			Fails(t, err, "input: ")
			return
		}
		for i := range p.Len() {
			one := p.Protein(i)
			if again, err := ReadProteome(t.Context(), strings.NewReader(">p\n"+one.Residues), "input", nil, Options{}); err != nil {
				Fails(t, err, "DNA or RNA")
			} else {
				Equal(t, "residues", again.Protein(0).Residues, one.Residues)
			}
		}
	})
}
