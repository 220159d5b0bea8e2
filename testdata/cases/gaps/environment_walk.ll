; ModuleID = 'testdata/cases/gaps/environment_walk.c'
source_filename = "testdata/cases/gaps/environment_walk.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@environ = external global ptr, align 8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @skip(ptr noundef %0) #0 !dbg !10 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !17, !DIExpression(), !18)
  br label %3, !dbg !19

3:                                                ; preds = %8, %1
  %4 = load ptr, ptr %2, align 8, !dbg !20
  %5 = getelementptr inbounds ptr, ptr %4, i32 1, !dbg !20
  store ptr %5, ptr %2, align 8, !dbg !20
  %6 = load ptr, ptr %4, align 8, !dbg !21
  %7 = icmp ne ptr %6, null, !dbg !19
  br i1 %7, label %8, label %9, !dbg !19

8:                                                ; preds = %3
  br label %3, !dbg !22, !llvm.loop !23

9:                                                ; preds = %3
  %10 = load ptr, ptr %2, align 8, !dbg !25
  ret ptr %10, !dbg !26
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !27 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !31, !DIExpression(), !32)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !33, !DIExpression(), !34)
  %5 = load ptr, ptr %4, align 8, !dbg !35
  %6 = call ptr @skip(ptr noundef %5), !dbg !36
  %7 = load ptr, ptr @environ, align 8, !dbg !37
  call void @MAYALIAS(ptr noundef %6, ptr noundef %7) #2, !dbg !38
  %8 = load ptr, ptr %4, align 8, !dbg !39
  %9 = call ptr @skip(ptr noundef %8), !dbg !40
  %10 = load ptr, ptr %9, align 8, !dbg !41
  %11 = load ptr, ptr @environ, align 8, !dbg !42
  %12 = load ptr, ptr %11, align 8, !dbg !43
  call void @MAYALIAS(ptr noundef %10, ptr noundef %12) #2, !dbg !44
  ret i32 0, !dbg !45
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}
!llvm.ident = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "testdata/cases/gaps/environment_walk.c", directory: ".", checksumkind: CSK_MD5, checksum: "eed5ae6a4110e8d4fca6d2f6ece74070")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 7, !"frame-pointer", i32 2}
!9 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!10 = distinct !DISubprogram(name: "skip", scope: !1, file: !1, line: 4, type: !11, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !16)
!11 = !DISubroutineType(types: !12)
!12 = !{!13, !13}
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!15 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!16 = !{}
!17 = !DILocalVariable(name: "p", arg: 1, scope: !10, file: !1, line: 4, type: !13)
!18 = !DILocation(line: 4, column: 25, scope: !10)
!19 = !DILocation(line: 5, column: 3, scope: !10)
!20 = !DILocation(line: 5, column: 12, scope: !10)
!21 = !DILocation(line: 5, column: 10, scope: !10)
!22 = !DILocation(line: 5, column: 16, scope: !10)
!23 = distinct !{!23, !19, !22, !24}
!24 = !{!"llvm.loop.mustprogress"}
!25 = !DILocation(line: 6, column: 10, scope: !10)
!26 = !DILocation(line: 6, column: 3, scope: !10)
!27 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 8, type: !28, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !16)
!28 = !DISubroutineType(types: !29)
!29 = !{!30, !30, !13}
!30 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!31 = !DILocalVariable(name: "argc", arg: 1, scope: !27, file: !1, line: 8, type: !30)
!32 = !DILocation(line: 8, column: 14, scope: !27)
!33 = !DILocalVariable(name: "argv", arg: 2, scope: !27, file: !1, line: 8, type: !13)
!34 = !DILocation(line: 8, column: 27, scope: !27)
!35 = !DILocation(line: 9, column: 17, scope: !27)
!36 = !DILocation(line: 9, column: 12, scope: !27)
!37 = !DILocation(line: 9, column: 24, scope: !27)
!38 = !DILocation(line: 9, column: 3, scope: !27)
!39 = !DILocation(line: 10, column: 18, scope: !27)
!40 = !DILocation(line: 10, column: 13, scope: !27)
!41 = !DILocation(line: 10, column: 12, scope: !27)
!42 = !DILocation(line: 10, column: 26, scope: !27)
!43 = !DILocation(line: 10, column: 25, scope: !27)
!44 = !DILocation(line: 10, column: 3, scope: !27)
!45 = !DILocation(line: 11, column: 1, scope: !27)
