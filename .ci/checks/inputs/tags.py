"""Prints SAM with one read for each type of tag at each of its limits. Every read has one methylated CpG of two."""
RANGES = {"c": (-2**7, 2**7 - 1), "C": (0, 2**8 - 1), "s": (-2**15, 2**15 - 1), "S": (0, 2**16 - 1),
          "i": (-2**31, 2**31 - 1), "I": (0, 2**32 - 1), "f": (-3.4e38, 3.4e38)}
integers = {limit + step for kind in "cCsSiI" for limit in RANGES[kind] for step in (-1, 0, 1)}
tags = [f"i:{value}" for value in sorted(integers) if -2**31 <= value < 2**32]
tags += ["A:!", "A:~", "Z:", "Z:" + "x" * 70000, "H:", "H:00FF", "f:0", "f:-3.4e38", "f:1e-38"]
tags += [f"B:{kind}{values}" for kind, (low, high) in RANGES.items() for values in ("", f",{low},{high}")]

print("@HD\tVN:1.6\tSO:coordinate\n@SQ\tSN:c\tLN:20")
for number, tag in enumerate(tags):
    print(f"r{number}\t0\tc\t1\t60\t20M\t*\t0\t0\tAAAAACGAAAAACGAAAAAA\t*\tPS:{tag}\tMM:Z:C+m?,0,0;\tML:B:C,255,0")
