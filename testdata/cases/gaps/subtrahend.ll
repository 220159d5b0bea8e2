; ModuleID = 'testdata/cases/gaps/subtrahend.c'
source_filename = "testdata/cases/gaps/subtrahend.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@key = dso_local global i64 12345, align 8, !dbg !0
@hidden = dso_local global i64 0, align 8, !dbg !13
@x = dso_local global i32 0, align 4, !dbg !10

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @hide(ptr noundef %0) #0 !dbg !24 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !28, !DIExpression(), !29)
  %3 = load volatile i64, ptr @key, align 8, !dbg !30
  %4 = load ptr, ptr %2, align 8, !dbg !31
  %5 = ptrtoint ptr %4 to i64, !dbg !32
  %6 = sub i64 %3, %5, !dbg !33
  store volatile i64 %6, ptr @hidden, align 8, !dbg !34
  ret void, !dbg !35
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @show() #0 !dbg !36 {
  %1 = load volatile i64, ptr @key, align 8, !dbg !39
  %2 = load volatile i64, ptr @hidden, align 8, !dbg !40
  %3 = sub i64 %1, %2, !dbg !41
  %4 = inttoptr i64 %3 to ptr, !dbg !42
  ret ptr %4, !dbg !43
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !44 {
  call void @hide(ptr noundef @x), !dbg !47
  %1 = call ptr @show(), !dbg !48
  call void @MAYALIAS(ptr noundef %1, ptr noundef @x) #2, !dbg !49
  ret i32 0, !dbg !50
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!16, !17, !18, !19, !20, !21, !22}
!llvm.ident = !{!23}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "key", scope: !2, file: !3, line: 3, type: !15, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !9, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/subtrahend.c", directory: ".", checksumkind: CSK_MD5, checksum: "ad7170ab90f73233519c791cda569b53")
!4 = !{!5, !8}
!5 = !DIDerivedType(tag: DW_TAG_typedef, name: "uintptr_t", file: !6, line: 90, baseType: !7)
!6 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!7 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!9 = !{!0, !10, !13}
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 3, type: !12, isLocal: false, isDefinition: true)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "hidden", scope: !2, file: !3, line: 3, type: !15, isLocal: false, isDefinition: true)
!15 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !5)
!16 = !{i32 7, !"Dwarf Version", i32 5}
!17 = !{i32 2, !"Debug Info Version", i32 3}
!18 = !{i32 1, !"wchar_size", i32 4}
!19 = !{i32 8, !"PIC Level", i32 2}
!20 = !{i32 7, !"PIE Level", i32 2}
!21 = !{i32 7, !"uwtable", i32 2}
!22 = !{i32 7, !"frame-pointer", i32 2}
!23 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!24 = distinct !DISubprogram(name: "hide", scope: !3, file: !3, line: 4, type: !25, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!25 = !DISubroutineType(types: !26)
!26 = !{null, !8}
!27 = !{}
!28 = !DILocalVariable(name: "p", arg: 1, scope: !24, file: !3, line: 4, type: !8)
!29 = !DILocation(line: 4, column: 22, scope: !24)
!30 = !DILocation(line: 4, column: 36, scope: !24)
!31 = !DILocation(line: 4, column: 53, scope: !24)
!32 = !DILocation(line: 4, column: 42, scope: !24)
!33 = !DILocation(line: 4, column: 40, scope: !24)
!34 = !DILocation(line: 4, column: 34, scope: !24)
!35 = !DILocation(line: 4, column: 56, scope: !24)
!36 = distinct !DISubprogram(name: "show", scope: !3, file: !3, line: 5, type: !37, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!37 = !DISubroutineType(types: !38)
!38 = !{!8}
!39 = !DILocation(line: 5, column: 41, scope: !36)
!40 = !DILocation(line: 5, column: 47, scope: !36)
!41 = !DILocation(line: 5, column: 45, scope: !36)
!42 = !DILocation(line: 5, column: 32, scope: !36)
!43 = !DILocation(line: 5, column: 25, scope: !36)
!44 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !45, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!45 = !DISubroutineType(types: !46)
!46 = !{!12}
!47 = !DILocation(line: 6, column: 18, scope: !44)
!48 = !DILocation(line: 6, column: 37, scope: !44)
!49 = !DILocation(line: 6, column: 28, scope: !44)
!50 = !DILocation(line: 6, column: 50, scope: !44)
