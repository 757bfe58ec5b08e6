package table

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"github.com/richardlehane/mscfb"
	"github.com/xuri/excelize/v2"
)

// readCompound tells an encrypted .xlsx from an Excel 97 workbook, which share one container.
func readCompound(b *builder, data []byte) error {
	if !plausibleContainer(data) {
		return damaged(errors.New("its header is wrong"))
	}
	container, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return damaged(err)
	}
	for _, stream := range container.File {
		switch {
		case stream.Size > int64(len(data)):
			return damaged(errors.New("its end is missing"))
		case stream.Name == "EncryptedPackage":
			return readEncrypted(b, data)
		case stream.Name == "Workbook" && len(stream.Path) == 0:
			records := make([]byte, stream.Size)
			if _, err := io.ReadFull(stream, records); err != nil {
				return damaged(err)
			}
			return readXLS(b, records)
		}
	}
	return errors.New("This kind of file cannot be read: it is not a workbook, or is older than Excel 97. Open it in Excel and save it as .xlsx.")
}

// plausibleContainer checks the header's counts of sectors, from which mscfb sizes its memory.
func plausibleContainer(data []byte) bool {
	const headerBytes = 512
	if len(data) < headerBytes {
		return false
	}
	for _, offset := range []int{40, 44, 64, 72} {
		if int64(binary.LittleEndian.Uint32(data[offset:])) > int64(len(data)/headerBytes) {
			return false
		}
	}
	return true
}

func readEncrypted(b *builder, data []byte) error {
	if b.options.Password == "" {
		return fmt.Errorf("%w Give the password to open it.", ErrPassword)
	}
	plain, err := excelize.Decrypt(data, &excelize.Options{Password: b.options.Password})
	if err != nil || !bytes.HasPrefix(plain, []byte("PK\x03\x04")) {
		return fmt.Errorf("%w That password does not open it. Check upper and lower case.", ErrPassword)
	}
	return readXLSX(b, plain)
}
