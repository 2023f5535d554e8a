package ident

import "encoding/binary"

// AppendNames appends lists of names with their lengths, so that no two differ without changing a digest.
func AppendNames(content []byte, lists ...[]string) []byte {
	for _, list := range lists {
		content = binary.AppendUvarint(content, uint64(len(list)))
		for _, name := range list {
			content = append(binary.AppendUvarint(content, uint64(len(name))), name...)
		}
	}
	return content
}
