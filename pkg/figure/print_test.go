package figure_test

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"gonum.org/v1/plot/vg"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/figure"
)

func TestAPDFHoldsItsTextAsUnicode(t *testing.T) {
	var file bytes.Buffer
	Check(t, figure.Labelled("Δ−é", Net("a b")).Write(&file, "pdf"))
	_, stream, _ := bytes.Cut(file.Bytes(), []byte("stream\n"))
	page := Must(io.ReadAll(Must(zlib.NewReader(bytes.NewReader(stream)))))
	Contains(t, string(page), "(\x03\x94\x22\x12\x00\xe9) Tj")
}

func TestASavedPNGIsForPrintAndAWrittenOneForTheScreen(t *testing.T) {
	f, path := figure.Labelled("", Net("a b")), filepath.Join(t.TempDir(), "a.png")
	var inline bytes.Buffer
	Check(t, f.Write(&inline, "png"))
	Check(t, f.Save(path))
	for dpi, file := range map[float64][]byte{120: inline.Bytes(), 300: Must(os.ReadFile(path))} {
		picture := Must(png.Decode(bytes.NewReader(file))) // which checks each chunk's sum
		Near(t, "pixels across", float64(picture.Bounds().Dx()), dpi*float64(f.Width/vg.Inch), 1)
		_, tag, _ := bytes.Cut(file, []byte("pHYs"))
		Near(t, "pixels to a metre", float64(binary.BigEndian.Uint32(tag)), dpi/0.0254, 1)
	}
}

func TestNoChangeHasThePalestColour(t *testing.T) {
	const white, paleYellow, blue, red = "#f7f7f7", "#ffffcc", "#2166ac", "#b2182b"
	for _, c := range []struct {
		heading string
		a, b, c float64
		want    []string
	}{
		{"log2FC", -4, -2, 0, []string{"#0c2c84", "#41b6c4", paleYellow}},
		{"H/L ratio", 0.25, 1, 4, []string{blue, white, red}},
		{"foldChange", 1, 1, 8, []string{white, white, red}},
		{"log2 fold change", 0, 1, 2, []string{"#ffffb2", "#fd8d3c", "#b10026"}},
		{"concentration", 1, 2, 3, []string{"#ffffb2", "#fd8d3c", "#b10026"}},
	} {
		var svg bytes.Buffer
		style := figure.Style{ColorBy: c.heading, Values: map[string]float64{"a": c.a, "b": c.b, "c": c.c}}
		Check(t, figure.Labelled("", Net("a b b c")).With(style).Write(&svg, "svg"))
		for i, node := range []string{"a", "b", "c"} {
			fill := regexp.MustCompile(`fill="(#\w+)"><title>` + node + ";").FindStringSubmatch(svg.String())
			Equal(t, c.heading+" of "+node, fill[1], c.want[i])
		}
	}
}
