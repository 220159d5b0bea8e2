; ModuleID = 'testdata/cases/gaps/fixed_address.c'
source_filename = "testdata/cases/gaps/fixed_address.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_tick() #0 !dbg !16 {
  ret void, !dbg !17
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @install(i32 noundef %0, ptr noundef %1) #0 !dbg !18 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !23, !DIExpression(), !24)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !25, !DIExpression(), !26)
  %5 = load ptr, ptr %4, align 8, !dbg !27
  %6 = load i32, ptr %3, align 4, !dbg !28
  %7 = sext i32 %6 to i64, !dbg !29
  %8 = getelementptr inbounds ptr, ptr inttoptr (i64 536870912 to ptr), i64 %7, !dbg !29
  store volatile ptr %5, ptr %8, align 8, !dbg !30
  ret void, !dbg !31
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !32 {
  call void @install(i32 noundef 15, ptr noundef @on_tick), !dbg !35
  %1 = load volatile ptr, ptr getelementptr inbounds (ptr, ptr inttoptr (i64 536870912 to ptr), i64 15), align 8, !dbg !36
  call void @MAYALIAS(ptr noundef %1, ptr noundef @on_tick) #2, !dbg !37
  %2 = load volatile ptr, ptr getelementptr inbounds (ptr, ptr inttoptr (i64 536870912 to ptr), i64 15), align 8, !dbg !38
  call void %2(), !dbg !38
  ret i32 0, !dbg !39
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "testdata/cases/gaps/fixed_address.c", directory: ".", checksumkind: CSK_MD5, checksum: "eaadf1804599f40e98d359460cc5a3e4")
!2 = !{!3}
!3 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !4, size: 64)
!4 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !5)
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DISubroutineType(types: !7)
!7 = !{null}
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "on_tick", scope: !1, file: !1, line: 6, type: !6, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0)
!17 = !DILocation(line: 6, column: 21, scope: !16)
!18 = distinct !DISubprogram(name: "install", scope: !1, file: !1, line: 7, type: !19, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !22)
!19 = !DISubroutineType(types: !20)
!20 = !{null, !21, !5}
!21 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!22 = !{}
!23 = !DILocalVariable(name: "n", arg: 1, scope: !18, file: !1, line: 7, type: !21)
!24 = !DILocation(line: 7, column: 23, scope: !18)
!25 = !DILocalVariable(name: "f", arg: 2, scope: !18, file: !1, line: 7, type: !5)
!26 = !DILocation(line: 7, column: 33, scope: !18)
!27 = !DILocation(line: 7, column: 58, scope: !18)
!28 = !DILocation(line: 7, column: 53, scope: !18)
!29 = !DILocation(line: 7, column: 45, scope: !18)
!30 = !DILocation(line: 7, column: 56, scope: !18)
!31 = !DILocation(line: 7, column: 61, scope: !18)
!32 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 8, type: !33, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0)
!33 = !DISubroutineType(types: !34)
!34 = !{!21}
!35 = !DILocation(line: 12, column: 3, scope: !32)
!36 = !DILocation(line: 13, column: 12, scope: !32)
!37 = !DILocation(line: 13, column: 3, scope: !32)
!38 = !DILocation(line: 14, column: 3, scope: !32)
!39 = !DILocation(line: 15, column: 1, scope: !32)
