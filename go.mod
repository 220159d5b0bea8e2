module github.com/ptana/ptana

go 1.26
