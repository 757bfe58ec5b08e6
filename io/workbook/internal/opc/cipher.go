package opc

import (
	"bytes"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
)

// Encrypt returns the file for a zip file, which is that itself for an empty password.
func Encrypt(plain []byte, password string) ([]byte, error) {
	if password == "" {
		return plain, nil
	}
	data, err := excelize.Encrypt(plain, &excelize.Options{Password: password})
	if err != nil {
		return nil, err
	}
	// The planner's only copy is about to be replaced by this, and nothing could be salvaged from a faulty one.
	again, _, err := table.Decrypt(data, password)
	if err != nil || !bytes.HasPrefix(again, plain) {
		return nil, phrase.Errorf("The encrypted file does not open again.")
	}
	return data, nil
}
