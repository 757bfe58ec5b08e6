package opc

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/lists"
)

// Seal marks a zip file that has no comment yet, so that Sealed can tell whether anything has written to it since.
// The mark is a digest of the parts in the file's comment, which spreadsheet programs drop when they save.
func Seal(data []byte) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	comment := sealOf(archive)
	// A zip file ends with the length of its comment.
	binary.LittleEndian.PutUint16(data[len(data)-2:], uint16(len(comment)))
	return append(data, comment...), nil
}

// Sealed reports whether a file is just as Seal left it.
func Sealed(data []byte) bool {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	return err == nil && archive.Comment == sealOf(archive)
}

// SameParts reports whether two zip files hold the same, in any order.
func SameParts(one, other []byte) bool {
	first, firstErr := zip.NewReader(bytes.NewReader(one), int64(len(one)))
	second, secondErr := zip.NewReader(bytes.NewReader(other), int64(len(other)))
	return firstErr == nil && secondErr == nil && sealOf(first) == sealOf(second)
}

func sealOf(archive *zip.Reader) string {
	parts := lists.Map(archive.File, func(file *zip.File) string { return fmt.Sprintln(file.Name, file.CRC32, file.UncompressedSize64) })
	slices.Sort(parts)
	digest := sha256.Sum256([]byte(strings.Join(parts, "")))
	return fmt.Sprintf("Cellwright %x", digest[:8])
}
