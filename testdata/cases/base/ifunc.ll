; ModuleID = 'testdata/cases/base/ifunc.c'
source_filename = "testdata/cases/base/ifunc.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@other = dso_local global i32 0, align 4, !dbg !5

@same = dso_local ifunc ptr (ptr), ptr @choose

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !16 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !20, !DIExpression(), !22)
  %3 = call ptr @same(ptr noundef @a), !dbg !23
  store ptr %3, ptr %2, align 8, !dbg !22
  callbr void asm sideeffect "jmp ${0:l}", "!i,~{dirflag},~{fpsr},~{flags}"() #3
          to label %4 [label %5], !dbg !24, !srcloc !25

4:                                                ; preds = %0
  store ptr null, ptr %2, align 8, !dbg !26
  br label %5, !dbg !27

5:                                                ; preds = %4, %0
    #dbg_label(!28, !29)
  %6 = load ptr, ptr %2, align 8, !dbg !30
  call void @MAYALIAS(ptr noundef %6, ptr noundef @a) #4, !dbg !31
  %7 = load ptr, ptr %2, align 8, !dbg !32
  call void @NOALIAS(ptr noundef %7, ptr noundef @other) #4, !dbg !33
  %8 = load i32, ptr %1, align 4, !dbg !34
  ret i32 %8, !dbg !34
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: disable_sanitizer_instrumentation noinline nounwind optnone uwtable
define internal ptr @choose() #2 !dbg !35 {
  ret ptr @fast, !dbg !39
}

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @fast(ptr noundef %0) #0 !dbg !40 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !43, !DIExpression(), !44)
  %3 = load ptr, ptr %2, align 8, !dbg !45
  ret ptr %3, !dbg !46
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { disable_sanitizer_instrumentation noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/ifunc.c", directory: ".", checksumkind: CSK_MD5, checksum: "567ec27de90548abfb6af10cdb317728")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 15, type: !17, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !19)
!17 = !DISubroutineType(types: !18)
!18 = !{!7}
!19 = !{}
!20 = !DILocalVariable(name: "p", scope: !16, file: !3, line: 16, type: !21)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!22 = !DILocation(line: 16, column: 8, scope: !16)
!23 = !DILocation(line: 16, column: 12, scope: !16)
!24 = !DILocation(line: 17, column: 3, scope: !16)
!25 = !{i64 2147819187}
!26 = !DILocation(line: 18, column: 5, scope: !16)
!27 = !DILocation(line: 18, column: 3, scope: !16)
!28 = !DILabel(scope: !16, name: "out", file: !3, line: 19)
!29 = !DILocation(line: 19, column: 1, scope: !16)
!30 = !DILocation(line: 20, column: 12, scope: !16)
!31 = !DILocation(line: 20, column: 3, scope: !16)
!32 = !DILocation(line: 21, column: 11, scope: !16)
!33 = !DILocation(line: 21, column: 3, scope: !16)
!34 = !DILocation(line: 22, column: 1, scope: !16)
!35 = distinct !DISubprogram(name: "choose", scope: !3, file: !3, line: 7, type: !36, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2)
!36 = !DISubroutineType(types: !37)
!37 = !{!38}
!38 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!39 = !DILocation(line: 7, column: 29, scope: !35)
!40 = distinct !DISubprogram(name: "fast", scope: !3, file: !3, line: 5, type: !41, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !19)
!41 = !DISubroutineType(types: !42)
!42 = !{!21, !21}
!43 = !DILocalVariable(name: "p", arg: 1, scope: !40, file: !3, line: 5, type: !21)
!44 = !DILocation(line: 5, column: 23, scope: !40)
!45 = !DILocation(line: 5, column: 35, scope: !40)
!46 = !DILocation(line: 5, column: 28, scope: !40)
