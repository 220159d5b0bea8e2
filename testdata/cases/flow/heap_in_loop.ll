; ModuleID = 'testdata/cases/flow/heap_in_loop.c'
source_filename = "testdata/cases/flow/heap_in_loop.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !16 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca ptr, align 8
  %8 = alloca i32, align 4
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !23, !DIExpression(), !24)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !25, !DIExpression(), !26)
    #dbg_declare(ptr %6, !27, !DIExpression(), !30)
  store ptr null, ptr %6, align 8, !dbg !30
    #dbg_declare(ptr %7, !31, !DIExpression(), !32)
  store ptr null, ptr %7, align 8, !dbg !32
    #dbg_declare(ptr %8, !33, !DIExpression(), !35)
  store i32 0, ptr %8, align 4, !dbg !35
  br label %9, !dbg !36

9:                                                ; preds = %17, %2
  %10 = load i32, ptr %8, align 4, !dbg !37
  %11 = load i32, ptr %4, align 4, !dbg !39
  %12 = icmp sle i32 %10, %11, !dbg !40
  br i1 %12, label %13, label %20, !dbg !41

13:                                               ; preds = %9
  %14 = load ptr, ptr %7, align 8, !dbg !42
  store ptr %14, ptr %6, align 8, !dbg !44
  %15 = call noalias ptr @malloc(i64 noundef 8) #3, !dbg !45
  store ptr %15, ptr %7, align 8, !dbg !46
  %16 = load ptr, ptr %7, align 8, !dbg !47
  store ptr @a, ptr %16, align 8, !dbg !48
  br label %17, !dbg !49

17:                                               ; preds = %13
  %18 = load i32, ptr %8, align 4, !dbg !50
  %19 = add nsw i32 %18, 1, !dbg !50
  store i32 %19, ptr %8, align 4, !dbg !50
  br label %9, !dbg !51, !llvm.loop !52

20:                                               ; preds = %9
  %21 = load ptr, ptr %7, align 8, !dbg !55
  store ptr @b, ptr %21, align 8, !dbg !56
  %22 = load ptr, ptr %6, align 8, !dbg !57
  %23 = load ptr, ptr %22, align 8, !dbg !58
  call void @MAYALIAS(ptr noundef %23, ptr noundef @a) #4, !dbg !59
  %24 = load i32, ptr %3, align 4, !dbg !60
  ret i32 %24, !dbg !60
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/heap_in_loop.c", directory: ".", checksumkind: CSK_MD5, checksum: "1795af8789d26dd91f7858298a1a6942")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !17, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !22)
!17 = !DISubroutineType(types: !18)
!18 = !{!7, !7, !19}
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!21 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!22 = !{}
!23 = !DILocalVariable(name: "argc", arg: 1, scope: !16, file: !3, line: 6, type: !7)
!24 = !DILocation(line: 6, column: 14, scope: !16)
!25 = !DILocalVariable(name: "argv", arg: 2, scope: !16, file: !3, line: 6, type: !19)
!26 = !DILocation(line: 6, column: 27, scope: !16)
!27 = !DILocalVariable(name: "previous", scope: !16, file: !3, line: 7, type: !28)
!28 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !29, size: 64)
!29 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!30 = !DILocation(line: 7, column: 9, scope: !16)
!31 = !DILocalVariable(name: "current", scope: !16, file: !3, line: 7, type: !28)
!32 = !DILocation(line: 7, column: 25, scope: !16)
!33 = !DILocalVariable(name: "i", scope: !34, file: !3, line: 8, type: !7)
!34 = distinct !DILexicalBlock(scope: !16, file: !3, line: 8, column: 3)
!35 = !DILocation(line: 8, column: 12, scope: !34)
!36 = !DILocation(line: 8, column: 8, scope: !34)
!37 = !DILocation(line: 8, column: 19, scope: !38)
!38 = distinct !DILexicalBlock(scope: !34, file: !3, line: 8, column: 3)
!39 = !DILocation(line: 8, column: 24, scope: !38)
!40 = !DILocation(line: 8, column: 21, scope: !38)
!41 = !DILocation(line: 8, column: 3, scope: !34)
!42 = !DILocation(line: 9, column: 16, scope: !43)
!43 = distinct !DILexicalBlock(scope: !38, file: !3, line: 8, column: 35)
!44 = !DILocation(line: 9, column: 14, scope: !43)
!45 = !DILocation(line: 10, column: 15, scope: !43)
!46 = !DILocation(line: 10, column: 13, scope: !43)
!47 = !DILocation(line: 11, column: 6, scope: !43)
!48 = !DILocation(line: 11, column: 14, scope: !43)
!49 = !DILocation(line: 12, column: 3, scope: !43)
!50 = !DILocation(line: 8, column: 31, scope: !38)
!51 = !DILocation(line: 8, column: 3, scope: !38)
!52 = distinct !{!52, !41, !53, !54}
!53 = !DILocation(line: 12, column: 3, scope: !34)
!54 = !{!"llvm.loop.mustprogress"}
!55 = !DILocation(line: 13, column: 4, scope: !16)
!56 = !DILocation(line: 13, column: 12, scope: !16)
!57 = !DILocation(line: 14, column: 13, scope: !16)
!58 = !DILocation(line: 14, column: 12, scope: !16)
!59 = !DILocation(line: 14, column: 3, scope: !16)
!60 = !DILocation(line: 15, column: 1, scope: !16)
