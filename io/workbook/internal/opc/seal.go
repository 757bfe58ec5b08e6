package opc

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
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

func sealOf(archive *zip.Reader) string {
	digest := sha256.New()
	for _, file := range archive.File {
		digest.Write(fmt.Appendln(nil, file.Name, file.CRC32, file.UncompressedSize64))
	}
	return fmt.Sprintf("Cellwright %x", digest.Sum(nil)[:8])
}
