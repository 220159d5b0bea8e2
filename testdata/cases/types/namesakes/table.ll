; ModuleID = 'testdata/cases/types/namesakes/table.c'
source_filename = "testdata/cases/types/namesakes/table.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.entry = type { ptr, ptr }

@entries = internal global ptr null, align 8, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @insert(ptr noundef %0) #0 !dbg !20 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !24, !DIExpression(), !25)
    #dbg_declare(ptr %3, !26, !DIExpression(), !27)
  %4 = call noalias ptr @malloc(i64 noundef 16) #2, !dbg !28
  store ptr %4, ptr %3, align 8, !dbg !27
  %5 = load ptr, ptr %2, align 8, !dbg !29
  %6 = load ptr, ptr %3, align 8, !dbg !30
  %7 = getelementptr inbounds %struct.entry, ptr %6, i32 0, i32 0, !dbg !31
  store ptr %5, ptr %7, align 8, !dbg !32
  %8 = load ptr, ptr @entries, align 8, !dbg !33
  %9 = load ptr, ptr %3, align 8, !dbg !34
  %10 = getelementptr inbounds %struct.entry, ptr %9, i32 0, i32 1, !dbg !35
  store ptr %8, ptr %10, align 8, !dbg !36
  %11 = load ptr, ptr %3, align 8, !dbg !37
  store ptr %11, ptr @entries, align 8, !dbg !38
  ret void, !dbg !39
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @each(ptr noundef %0) #0 !dbg !40 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !46, !DIExpression(), !47)
    #dbg_declare(ptr %3, !48, !DIExpression(), !50)
  %4 = load ptr, ptr @entries, align 8, !dbg !51
  store ptr %4, ptr %3, align 8, !dbg !50
  br label %5, !dbg !52

5:                                                ; preds = %11, %1
  %6 = load ptr, ptr %3, align 8, !dbg !53
  %7 = icmp ne ptr %6, null, !dbg !55
  br i1 %7, label %8, label %15, !dbg !55

8:                                                ; preds = %5
  %9 = load ptr, ptr %2, align 8, !dbg !56
  %10 = load ptr, ptr %3, align 8, !dbg !57
  call void %9(ptr noundef %10), !dbg !56
  br label %11, !dbg !56

11:                                               ; preds = %8
  %12 = load ptr, ptr %3, align 8, !dbg !58
  %13 = getelementptr inbounds %struct.entry, ptr %12, i32 0, i32 1, !dbg !59
  %14 = load ptr, ptr %13, align 8, !dbg !59
  store ptr %14, ptr %3, align 8, !dbg !60
  br label %5, !dbg !61, !llvm.loop !62

15:                                               ; preds = %5
  ret void, !dbg !65
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(0) }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!12, !13, !14, !15, !16, !17, !18}
!llvm.ident = !{!19}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "entries", scope: !2, file: !3, line: 5, type: !5, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/namesakes/table.c", directory: ".", checksumkind: CSK_MD5, checksum: "b12d07b6783fdba546984d1afc060544")
!4 = !{!0}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "entry", file: !3, line: 4, size: 128, elements: !7)
!7 = !{!8, !11}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !6, file: !3, line: 4, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !6, file: !3, line: 4, baseType: !5, size: 64, offset: 64)
!12 = !{i32 7, !"Dwarf Version", i32 5}
!13 = !{i32 2, !"Debug Info Version", i32 3}
!14 = !{i32 1, !"wchar_size", i32 4}
!15 = !{i32 8, !"PIC Level", i32 2}
!16 = !{i32 7, !"PIE Level", i32 2}
!17 = !{i32 7, !"uwtable", i32 2}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!20 = distinct !DISubprogram(name: "insert", scope: !3, file: !3, line: 7, type: !21, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!21 = !DISubroutineType(types: !22)
!22 = !{null, !9}
!23 = !{}
!24 = !DILocalVariable(name: "value", arg: 1, scope: !20, file: !3, line: 7, type: !9)
!25 = !DILocation(line: 7, column: 23, scope: !20)
!26 = !DILocalVariable(name: "e", scope: !20, file: !3, line: 8, type: !5)
!27 = !DILocation(line: 8, column: 17, scope: !20)
!28 = !DILocation(line: 8, column: 21, scope: !20)
!29 = !DILocation(line: 9, column: 14, scope: !20)
!30 = !DILocation(line: 9, column: 3, scope: !20)
!31 = !DILocation(line: 9, column: 6, scope: !20)
!32 = !DILocation(line: 9, column: 12, scope: !20)
!33 = !DILocation(line: 10, column: 13, scope: !20)
!34 = !DILocation(line: 10, column: 3, scope: !20)
!35 = !DILocation(line: 10, column: 6, scope: !20)
!36 = !DILocation(line: 10, column: 11, scope: !20)
!37 = !DILocation(line: 11, column: 13, scope: !20)
!38 = !DILocation(line: 11, column: 11, scope: !20)
!39 = !DILocation(line: 12, column: 1, scope: !20)
!40 = distinct !DISubprogram(name: "each", scope: !3, file: !3, line: 13, type: !41, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!41 = !DISubroutineType(types: !42)
!42 = !{null, !43}
!43 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !44, size: 64)
!44 = !DISubroutineType(types: !45)
!45 = !{null, !5}
!46 = !DILocalVariable(name: "visit", arg: 1, scope: !40, file: !3, line: 13, type: !43)
!47 = !DILocation(line: 13, column: 23, scope: !40)
!48 = !DILocalVariable(name: "e", scope: !49, file: !3, line: 14, type: !5)
!49 = distinct !DILexicalBlock(scope: !40, file: !3, line: 14, column: 3)
!50 = !DILocation(line: 14, column: 22, scope: !49)
!51 = !DILocation(line: 14, column: 26, scope: !49)
!52 = !DILocation(line: 14, column: 8, scope: !49)
!53 = !DILocation(line: 14, column: 35, scope: !54)
!54 = distinct !DILexicalBlock(scope: !49, file: !3, line: 14, column: 3)
!55 = !DILocation(line: 14, column: 3, scope: !49)
!56 = !DILocation(line: 14, column: 51, scope: !54)
!57 = !DILocation(line: 14, column: 57, scope: !54)
!58 = !DILocation(line: 14, column: 42, scope: !54)
!59 = !DILocation(line: 14, column: 45, scope: !54)
!60 = !DILocation(line: 14, column: 40, scope: !54)
!61 = !DILocation(line: 14, column: 3, scope: !54)
!62 = distinct !{!62, !55, !63, !64}
!63 = !DILocation(line: 14, column: 58, scope: !49)
!64 = !{!"llvm.loop.mustprogress"}
!65 = !DILocation(line: 15, column: 1, scope: !40)
