; ModuleID = 'testdata/cases/gaps/evbuffer_reference.c'
source_filename = "testdata/cases/gaps/evbuffer_reference.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@data = dso_local global [16 x i8] c"hello\00\00\00\00\00\00\00\00\00\00\00", align 16, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !17 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !22, !DIExpression(), !26)
  %2 = call ptr @evbuffer_new(), !dbg !27
  store ptr %2, ptr %1, align 8, !dbg !26
  %3 = load ptr, ptr %1, align 8, !dbg !28
  %4 = call i32 @evbuffer_add_reference(ptr noundef %3, ptr noundef @data, i64 noundef 16, ptr noundef null, ptr noundef null), !dbg !29
  %5 = load ptr, ptr %1, align 8, !dbg !30
  %6 = call ptr @evbuffer_pullup(ptr noundef %5, i64 noundef -1), !dbg !31
  call void @MAYALIAS(ptr noundef %6, ptr noundef @data) #2, !dbg !32
  ret i32 0, !dbg !33
}

declare ptr @evbuffer_new() #1

declare i32 @evbuffer_add_reference(ptr noundef, ptr noundef, i64 noundef, ptr noundef, ptr noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare ptr @evbuffer_pullup(ptr noundef, i64 noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!9, !10, !11, !12, !13, !14, !15}
!llvm.ident = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "data", scope: !2, file: !3, line: 5, type: !5, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/evbuffer_reference.c", directory: ".", checksumkind: CSK_MD5, checksum: "d211011200e0996538e02f773513817e")
!4 = !{!0}
!5 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 128, elements: !7)
!6 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!7 = !{!8}
!8 = !DISubrange(count: 16)
!9 = !{i32 7, !"Dwarf Version", i32 5}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 8, !"PIC Level", i32 2}
!13 = !{i32 7, !"PIE Level", i32 2}
!14 = !{i32 7, !"uwtable", i32 2}
!15 = !{i32 7, !"frame-pointer", i32 2}
!16 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!17 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !18, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!18 = !DISubroutineType(types: !19)
!19 = !{!20}
!20 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!21 = !{}
!22 = !DILocalVariable(name: "b", scope: !17, file: !3, line: 7, type: !23)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!24 = !DICompositeType(tag: DW_TAG_structure_type, name: "evbuffer", file: !25, line: 97, flags: DIFlagFwdDecl)
!25 = !DIFile(filename: "/usr/include/event2/buffer.h", directory: "", checksumkind: CSK_MD5, checksum: "3888739ed3f61ee3614744b18c5ce34b")
!26 = !DILocation(line: 7, column: 20, scope: !17)
!27 = !DILocation(line: 7, column: 24, scope: !17)
!28 = !DILocation(line: 8, column: 26, scope: !17)
!29 = !DILocation(line: 8, column: 3, scope: !17)
!30 = !DILocation(line: 9, column: 28, scope: !17)
!31 = !DILocation(line: 9, column: 12, scope: !17)
!32 = !DILocation(line: 9, column: 3, scope: !17)
!33 = !DILocation(line: 10, column: 1, scope: !17)
