package table

import (
	"bytes"
	"cmp"
	"crypto/md5"
	"crypto/rc4"
	"crypto/sha1"
	"encoding/binary"
	"slices"
	"unicode/utf16"

	"cellwright/internal/phrase"
)

// Excel 97 to 2003 encrypt with RC4, in two ways. See Microsoft's [MS-OFFCRYPTO], 2.3.5 and 2.3.6, and [MS-XLS], 2.2.10.

// cipherBlockBytes is how much of the stream one key covers.
const cipherBlockBytes = 1024

// plainRecords are never encrypted: those that start a sheet, tell of the encryption, or lock a shared workbook.
var plainRecords = []int{recordBOF, recordFilePass, 0x00E1, 0x0138, 0x0194, 0x0195, 0x0196}

var errOldCipher = phrase.Error("This .xls workbook is encrypted in a way that Cellwright cannot open. " +
	"Open it in Excel and save it as .xlsx.")

// xlsLock is what a FilePass record holds.
type xlsLock struct {
	salt []byte
	// check is a random value followed by its hash, both encrypted.
	check []byte
	// keyBytes is 0 for the older way, which hashes with MD5.
	keyBytes int
}

// decryptXLS decrypts a workbook stream in place, if it is encrypted.
func decryptXLS(stream []byte, password string) error {
	filePass := findFilePass(stream)
	if filePass == nil {
		return nil
	}
	lock, err := readLock(filePass)
	if err != nil {
		return err
	}
	var secret []byte
	err = unlock(password, func(password string) bool {
		secret = lock.secret(password)
		return lock.opens(secret)
	})
	if err == nil {
		lock.decrypt(stream, secret)
	}
	return err
}

// findFilePass looks among the first records, since all that follow it are encrypted.
func findFilePass(stream []byte) *record {
	const firstRecords = 4
	offset := 0
	for range firstRecords {
		r, next := nextRecord(stream, offset)
		if r == nil || r.kind == recordFilePass {
			return r
		}
		offset = next
	}
	return nil
}

func readLock(r *record) (xlsLock, error) {
	const withRC4, saltBytes, shortestKey, longestKey = 1, 16, 5, 16
	if r.number(2) != withRC4 {
		return xlsLock{}, errOldCipher
	}
	var lock xlsLock
	major := r.number(2)
	r.skip(2)
	if major == 1 {
		lock.salt, lock.check = r.bytes(saltBytes), r.bytes(saltBytes+md5.Size)
	} else {
		r.skip(4)
		header := record{data: r.bytes(r.number(4))}
		header.skip(16)
		lock.keyBytes = max(header.number(4)/8, shortestKey)
		r.skip(4)
		lock.salt, lock.check = r.bytes(saltBytes), r.bytes(saltBytes)
		r.skip(4)
		lock.check = append(lock.check, r.bytes(sha1.Size)...)
	}
	if r.short || lock.keyBytes > longestKey {
		return xlsLock{}, errOldCipher
	}
	return lock, nil
}

func (l xlsLock) hash(pieces ...[]byte) []byte {
	if l.keyBytes == 0 {
		sum := md5.Sum(slices.Concat(pieces...))
		return sum[:]
	}
	sum := sha1.Sum(slices.Concat(pieces...))
	return sum[:]
}

// secret is what the keys of all blocks are made from.
func (l xlsLock) secret(password string) []byte {
	var wide []byte
	for _, unit := range utf16.Encode([]rune(password)) {
		wide = binary.LittleEndian.AppendUint16(wide, unit)
	}
	if l.keyBytes > 0 {
		return l.hash(l.salt, wide)
	}
	const kept, repeats = 5, 16
	return l.hash(bytes.Repeat(slices.Concat(l.hash(wide)[:kept], l.salt), repeats))[:kept]
}

func (l xlsLock) cipher(secret []byte, block int) *rc4.Cipher {
	const paddedKey, fullKey = 5, 16
	key := l.hash(secret, binary.LittleEndian.AppendUint32(nil, uint32(block)))[:cmp.Or(l.keyBytes, fullKey)]
	if l.keyBytes == paddedKey {
		key = slices.Concat(key, make([]byte, fullKey-paddedKey))
	}
	cipher, _ := rc4.NewCipher(key) // only the key's length can be wrong, and readLock has checked it
	return cipher
}

func (l xlsLock) opens(secret []byte) bool {
	const valueBytes = 16
	check := slices.Clone(l.check)
	l.cipher(secret, 0).XORKeyStream(check, check)
	return bytes.Equal(l.hash(check[:valueBytes]), check[valueBytes:])
}

// decrypt runs the cipher over the whole stream, and takes its output for those bytes that are encrypted.
func (l xlsLock) decrypt(stream, secret []byte) {
	const headerBytes, sheetOffsetBytes = 4, 4
	plain := make([]byte, len(stream))
	for at := 0; at < len(stream); at += cipherBlockBytes {
		end := min(at+cipherBlockBytes, len(stream))
		l.cipher(secret, at/cipherBlockBytes).XORKeyStream(plain[at:end], stream[at:end])
	}
	for at := 0; at+headerBytes <= len(stream); {
		kind, size := int(binary.LittleEndian.Uint16(stream[at:])), int(binary.LittleEndian.Uint16(stream[at+2:]))
		start, end := at+headerBytes, min(at+headerBytes+size, len(stream))
		if kind == recordBoundSheet {
			start = min(start+sheetOffsetBytes, end)
		}
		if !slices.Contains(plainRecords, kind) {
			copy(stream[start:end], plain[start:end])
		}
		at = end
	}
}
