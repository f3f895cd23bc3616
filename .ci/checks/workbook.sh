#!/usr/bin/env bash
# LibreOffice opens the workbook, finds every call in it, and leaves a gene SEPT1 and a sample =1+1 as they were typed.
source "$(dirname "$0")/../lib.sh"
need_packages libreoffice-calc iproute2

example=$root/test-resources/example
sed -e "s|[^,]*cov.gz|$example/&|" -e 's/^control_1,/=1+1,/' -e 's/^control_2,/007,/' -e 's/^control_3,/a_x0041_,/' \
  "$example/samples.csv" >"$work/samples.csv"
sed 's/gene_name "[^"]*"/gene_name "SEPT1"/' "$example/genes.gtf" >"$work/genes.gtf"
./evimeth call --quiet --no-tracks --samples "$work/samples.csv" --annotate "$work/genes.gtf" --output "$work/run"

# Every sheet as CSV, with quotes around the cells that are text.
cd "$work"
offline soffice "-env:UserInstallation=file://$work/office" --headless \
  --convert-to 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true,true,false,false,false,-1' run.xlsx >/dev/null
for name in '=1+1' 007 a_x0041_; do
  grep -qF "\"$name\",\"control\"," run-Samples.csv || fail "the sample $name is not text"
done
[ "$(tail -n +2 run-Genes.csv | cut -d, -f 1 | uniq)" = '"SEPT1"' ] || fail "SEPT1 is not text"
cmp <(tail -n +2 run-Regions.csv | cut -d, -f 3,4 | sort) <(grep -v '^#' run.dmr.bed | cut -f 2,3 | tr '\t' , | sort) ||
  fail "the sheet of regions is not the called regions"
grep -q 'differ in methylation' run-Summary.csv || fail "the summary lacks the result"
