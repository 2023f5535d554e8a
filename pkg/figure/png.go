package figure

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image/png"
	"io"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
)

// The resolutions, in dots per inch. The first is sharp on an ordinary screen, and keeps notebooks small.
const screenDPI, printDPI = 120, 300

// pngCanvas adds the resolution to the file, so that a word processor knows the figure's size.
type pngCanvas struct{ *vgimg.Canvas }

// newPNG lowers the resolution of a figure that would not fit in memory, such as a tree of thousands of leaves.
func newPNG(f *Figure, dpi int) pngCanvas {
	const mostPixels = 100e6
	squareInches := float64(f.Width / vg.Inch * f.Height / vg.Inch)
	dpi = int(max(1, min(float64(dpi), math.Sqrt(mostPixels/squareInches))))
	return pngCanvas{vgimg.NewWith(vgimg.UseWH(f.Width, f.Height), vgimg.UseDPI(dpi))}
}

func (c pngCanvas) WriteTo(w io.Writer) (int64, error) {
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, c.Image()); err != nil {
		return 0, err
	}
	const headerSize = 33 // the signature and the chunk IHDR, which must come first
	file := slices.Insert(encoded.Bytes(), headerSize, resolutionChunk(c.DPI())...)
	return bytes.NewReader(file).WriteTo(w)
}

// resolutionChunk is PNG's pHYs: the length of its data, its type, the data, and a checksum of the type and the data.
func resolutionChunk(dpi float64) []byte {
	const dataSize, metresPerInch, inMetres = 9, 0.0254, 1
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(dpi/metresPerInch)))
	checked := slices.Concat([]byte("pHYs"), perMetre, perMetre, []byte{inMetres})
	chunk := append(binary.BigEndian.AppendUint32(nil, dataSize), checked...)
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(checked))
}
