; ModuleID = 'testdata/cases/gaps/pointer_as_double.c'
source_filename = "testdata/cases/gaps/pointer_as_double.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@window = dso_local global i32 0, align 4, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local double @to_number(ptr noundef %0) #0 !dbg !20 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !24, !DIExpression(), !25)
  %3 = load ptr, ptr %2, align 8, !dbg !26
  %4 = ptrtoint ptr %3 to i64, !dbg !27
  %5 = uitofp i64 %4 to double, !dbg !28
  ret double %5, !dbg !29
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @to_handle(double noundef %0) #0 !dbg !30 {
  %2 = alloca double, align 8
  store double %0, ptr %2, align 8
    #dbg_declare(ptr %2, !33, !DIExpression(), !34)
  %3 = load double, ptr %2, align 8, !dbg !35
  %4 = fptoui double %3 to i64, !dbg !36
  %5 = inttoptr i64 %4 to ptr, !dbg !37
  ret ptr %5, !dbg !38
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !39 {
  %1 = call double @to_number(ptr noundef @window), !dbg !42
  %2 = call ptr @to_handle(double noundef %1), !dbg !43
  call void @MAYALIAS(ptr noundef %2, ptr noundef @window) #2, !dbg !44
  ret i32 0, !dbg !45
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!12, !13, !14, !15, !16, !17, !18}
!llvm.ident = !{!19}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "window", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/pointer_as_double.c", directory: ".", checksumkind: CSK_MD5, checksum: "d80d26c9bd09ae6796e69d80e08bc57b")
!4 = !{!5, !6, !9}
!5 = !DIBasicType(name: "double", size: 64, encoding: DW_ATE_float)
!6 = !DIDerivedType(tag: DW_TAG_typedef, name: "uintptr_t", file: !7, line: 90, baseType: !8)
!7 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!8 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!10 = !{!0}
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !{i32 7, !"Dwarf Version", i32 5}
!13 = !{i32 2, !"Debug Info Version", i32 3}
!14 = !{i32 1, !"wchar_size", i32 4}
!15 = !{i32 8, !"PIC Level", i32 2}
!16 = !{i32 7, !"PIE Level", i32 2}
!17 = !{i32 7, !"uwtable", i32 2}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!20 = distinct !DISubprogram(name: "to_number", scope: !3, file: !3, line: 3, type: !21, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!21 = !DISubroutineType(types: !22)
!22 = !{!5, !9}
!23 = !{}
!24 = !DILocalVariable(name: "p", arg: 1, scope: !20, file: !3, line: 3, type: !9)
!25 = !DILocation(line: 3, column: 29, scope: !20)
!26 = !DILocation(line: 3, column: 60, scope: !20)
!27 = !DILocation(line: 3, column: 49, scope: !20)
!28 = !DILocation(line: 3, column: 41, scope: !20)
!29 = !DILocation(line: 3, column: 34, scope: !20)
!30 = distinct !DISubprogram(name: "to_handle", scope: !3, file: !3, line: 4, type: !31, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!31 = !DISubroutineType(types: !32)
!32 = !{!9, !5}
!33 = !DILocalVariable(name: "d", arg: 1, scope: !30, file: !3, line: 4, type: !5)
!34 = !DILocation(line: 4, column: 29, scope: !30)
!35 = !DILocation(line: 4, column: 60, scope: !30)
!36 = !DILocation(line: 4, column: 49, scope: !30)
!37 = !DILocation(line: 4, column: 41, scope: !30)
!38 = !DILocation(line: 4, column: 34, scope: !30)
!39 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !40, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!40 = !DISubroutineType(types: !41)
!41 = !{!11}
!42 = !DILocation(line: 6, column: 37, scope: !39)
!43 = !DILocation(line: 6, column: 27, scope: !39)
!44 = !DILocation(line: 6, column: 18, scope: !39)
!45 = !DILocation(line: 6, column: 68, scope: !39)
