; ModuleID = 'testdata/cases/base/replaced_libc.c'
source_filename = "testdata/cases/base/replaced_libc.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@asked = internal global ptr null, align 8, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @getenv(ptr noundef nonnull %0) #0 !dbg !16 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !21, !DIExpression(), !22)
  %3 = load ptr, ptr %2, align 8, !dbg !23
  store ptr %3, ptr @asked, align 8, !dbg !24
  ret ptr null, !dbg !25
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !26 {
  call void @use_terminal(), !dbg !30
  %1 = load ptr, ptr @asked, align 8, !dbg !31
  %2 = load ptr, ptr @asked, align 8, !dbg !32
  call void @MAYALIAS(ptr noundef %1, ptr noundef %2) #2, !dbg !33
  %3 = load ptr, ptr @asked, align 8, !dbg !34
  call void @NOALIAS(ptr noundef %3, ptr noundef @asked) #2, !dbg !35
  ret i32 0, !dbg !36
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @use_terminal() #0 !dbg !37 {
  %1 = call i32 @tgetent(ptr noundef null, ptr noundef null), !dbg !40
  ret void, !dbg !41
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

declare i32 @tgetent(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "asked", scope: !2, file: !3, line: 4, type: !5, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/replaced_libc.c", directory: ".", checksumkind: CSK_MD5, checksum: "401cf52acebd3fee14b1fb240e8faf5b")
!4 = !{!0}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !7)
!7 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "getenv", scope: !3, file: !3, line: 6, type: !17, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !20)
!17 = !DISubroutineType(types: !18)
!18 = !{!19, !5}
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!20 = !{}
!21 = !DILocalVariable(name: "name", arg: 1, scope: !16, file: !3, line: 6, type: !5)
!22 = !DILocation(line: 6, column: 26, scope: !16)
!23 = !DILocation(line: 7, column: 11, scope: !16)
!24 = !DILocation(line: 7, column: 9, scope: !16)
!25 = !DILocation(line: 8, column: 3, scope: !16)
!26 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 18, type: !27, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!27 = !DISubroutineType(types: !28)
!28 = !{!29}
!29 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!30 = !DILocation(line: 19, column: 3, scope: !26)
!31 = !DILocation(line: 20, column: 12, scope: !26)
!32 = !DILocation(line: 20, column: 19, scope: !26)
!33 = !DILocation(line: 20, column: 3, scope: !26)
!34 = !DILocation(line: 21, column: 11, scope: !26)
!35 = !DILocation(line: 21, column: 3, scope: !26)
!36 = !DILocation(line: 22, column: 1, scope: !26)
!37 = distinct !DISubprogram(name: "use_terminal", scope: !3, file: !3, line: 15, type: !38, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2)
!38 = !DISubroutineType(types: !39)
!39 = !{null}
!40 = !DILocation(line: 15, column: 34, scope: !37)
!41 = !DILocation(line: 15, column: 55, scope: !37)
