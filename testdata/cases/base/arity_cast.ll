; ModuleID = 'testdata/cases/base/arity_cast.c'
source_filename = "testdata/cases/base/arity_cast.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@seen = dso_local global ptr null, align 8, !dbg !24
@cleanup = dso_local global ptr @none, align 8, !dbg !16
@three = dso_local global ptr @first, align 8, !dbg !19
@b = dso_local global i32 0, align 4, !dbg !22

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @none() #0 !dbg !34 {
  store ptr @a, ptr @seen, align 8, !dbg !37
  ret void, !dbg !38
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @first(ptr noundef %0) #0 !dbg !39 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !43, !DIExpression(), !44)
  %3 = load ptr, ptr %2, align 8, !dbg !45
  ret ptr %3, !dbg !46
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !47 {
  %1 = load volatile ptr, ptr @cleanup, align 8, !dbg !50
  call void %1(ptr noundef @b), !dbg !50
  %2 = load ptr, ptr @seen, align 8, !dbg !51
  call void @MAYALIAS(ptr noundef %2, ptr noundef @a) #2, !dbg !52
  %3 = load volatile ptr, ptr @three, align 8, !dbg !53
  %4 = call ptr %3(ptr noundef @a, ptr noundef @b, i64 noundef 0), !dbg !53
  call void @MAYALIAS(ptr noundef %4, ptr noundef @a) #2, !dbg !54
  %5 = load volatile ptr, ptr @three, align 8, !dbg !55
  %6 = call ptr %5(ptr noundef @a, ptr noundef @b, i64 noundef 0), !dbg !55
  call void @NOALIAS(ptr noundef %6, ptr noundef @b) #2, !dbg !56
  ret i32 0, !dbg !57
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!26, !27, !28, !29, !30, !31, !32}
!llvm.ident = !{!33}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !13, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !15, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/arity_cast.c", directory: ".", checksumkind: CSK_MD5, checksum: "a1ccaae1d3fbc1c0b395a415c5a74702")
!4 = !{!5, !9}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DISubroutineType(types: !7)
!7 = !{null, !8}
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DISubroutineType(types: !11)
!11 = !{!12, !12, !12, !14}
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!15 = !{!16, !19, !0, !22, !24}
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "cleanup", scope: !2, file: !3, line: 8, type: !18, isLocal: false, isDefinition: true)
!18 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !5)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "three", scope: !2, file: !3, line: 9, type: !21, isLocal: false, isDefinition: true)
!21 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !9)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !13, isLocal: false, isDefinition: true)
!24 = !DIGlobalVariableExpression(var: !25, expr: !DIExpression())
!25 = distinct !DIGlobalVariable(name: "seen", scope: !2, file: !3, line: 4, type: !12, isLocal: false, isDefinition: true)
!26 = !{i32 7, !"Dwarf Version", i32 5}
!27 = !{i32 2, !"Debug Info Version", i32 3}
!28 = !{i32 1, !"wchar_size", i32 4}
!29 = !{i32 8, !"PIC Level", i32 2}
!30 = !{i32 7, !"PIE Level", i32 2}
!31 = !{i32 7, !"uwtable", i32 2}
!32 = !{i32 7, !"frame-pointer", i32 2}
!33 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!34 = distinct !DISubprogram(name: "none", scope: !3, file: !3, line: 5, type: !35, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!35 = !DISubroutineType(types: !36)
!36 = !{null}
!37 = !DILocation(line: 5, column: 29, scope: !34)
!38 = !DILocation(line: 5, column: 35, scope: !34)
!39 = distinct !DISubprogram(name: "first", scope: !3, file: !3, line: 6, type: !40, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!40 = !DISubroutineType(types: !41)
!41 = !{!12, !12}
!42 = !{}
!43 = !DILocalVariable(name: "p", arg: 1, scope: !39, file: !3, line: 6, type: !12)
!44 = !DILocation(line: 6, column: 22, scope: !39)
!45 = !DILocation(line: 6, column: 34, scope: !39)
!46 = !DILocation(line: 6, column: 27, scope: !39)
!47 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !48, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!48 = !DISubroutineType(types: !49)
!49 = !{!13}
!50 = !DILocation(line: 12, column: 3, scope: !47)
!51 = !DILocation(line: 13, column: 12, scope: !47)
!52 = !DILocation(line: 13, column: 3, scope: !47)
!53 = !DILocation(line: 14, column: 12, scope: !47)
!54 = !DILocation(line: 14, column: 3, scope: !47)
!55 = !DILocation(line: 15, column: 11, scope: !47)
!56 = !DILocation(line: 15, column: 3, scope: !47)
!57 = !DILocation(line: 16, column: 1, scope: !47)
